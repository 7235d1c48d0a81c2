//! The cases of the `switch` that holds the actions.
//!
//! Beside direct code every rule has a case, since a compiler would search for the case among those
//! of a sparse `switch`. It begins the rule with its length as a constant, and ends in the table
//! loop or in a block.

use common::code::Code;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::super::Frame;
use super::branches::LABELS_IN_A_LINE;
use crate::grammar::{RuleId, Terminal};
use crate::plan::{Block, BlockId, Destination, Graph};

/// The number of a rule in the generated code, where 0 means "none".
pub(super) fn number(rule: RuleId) -> usize {
    rule.index() + 1
}

/// The steps that depend on what values are: bytes to copy in C, and objects in a class.
pub(in crate::emit::c) trait ValueSteps {
    /// Whether the lookahead and the stack are those of a class.
    fn are_objects(&self) -> bool;

    /// Whether the parser knows its lookahead by its kind alone, and not by its code.
    fn names_tokens_by_kind(&self) -> bool {
        self.are_objects()
    }

    /// Whether `rule` only hands the value of its first symbol on.
    fn passes_value(&self, rule: RuleId) -> bool;

    /// Whether the reduction by `rule` holds code of the user's.
    fn has_own_code(&self, rule: RuleId) -> bool;

    /// What follows the beginning of `rule`. It leaves by the statement `end` for a block, and
    /// without one for the table loop.
    fn reduction(&self, rule: RuleId, end: Option<String>) -> Code;

    /// The same for any rule that passes its value on, in a parser without direct code.
    fn passing(&self) -> Code;

    /// The argument of `YYMX_SHIFT` in a block that shifts one of `tokens`.
    fn shift_argument(&self, tokens: &[Terminal]) -> String;
}

impl ValueSteps for Frame<'_> {
    fn are_objects(&self) -> bool {
        false
    }

    fn passes_value(&self, rule: RuleId) -> bool {
        self.has_default_action(rule)
    }

    fn has_own_code(&self, rule: RuleId) -> bool {
        !self.has_default_action(rule)
    }

    fn reduction(&self, rule: RuleId, end: Option<String>) -> Code {
        let mut code = Code::new();
        if self.has_own_code(rule) {
            self.action_statement(rule, &mut code);
        }
        code.line(format!("YYMX_END_RULE({});", self.grammar.rules[rule].right.len()));
        code.line(end.as_deref().unwrap_or("break;"));
        code
    }

    fn passing(&self) -> Code {
        "break;".into()
    }

    fn shift_argument(&self, _: &[Terminal]) -> String {
        String::new()
    }
}

/// The cases for a parser without direct code, whose loop has begun the rule.
pub(super) fn plain_cases(frame: &Frame, steps: &dyn ValueSteps) -> Code {
    let mut code = Code::new();
    for rule in frame.grammar.rules.ids().filter(|&rule| !frame.grammar.accepts(rule)) {
        if !steps.are_objects() {
            frame.action_case(rule, number(rule), &mut code);
        } else if !steps.passes_value(rule) {
            code.open(format!("case {}: {}", number(rule), frame.remark(rule)));
            code.append(&steps.reduction(rule, None)).dedent();
        }
    }
    code
}

/// `end` gives the statement that leads from a rule's action to the rest of its block.
pub(super) fn cases(
    frame: &Frame,
    steps: &dyn ValueSteps,
    graph: &Graph,
    end: impl Fn(BlockId) -> String,
) -> Code {
    let entered: FxHashSet<_> =
        graph.blocks.iter().flat_map(Block::edges).map(|edge| edge.to).collect();
    let mut code = Code::new();
    let mut without_action: IndexMap<(usize, Code), Vec<String>> = IndexMap::new();
    for (rule, block) in graph.rules.entries().filter(|&(rule, _)| !frame.grammar.accepts(rule)) {
        let (number, length) = (number(rule), frame.grammar.rules[rule].right.len());
        let reduction = steps.reduction(rule, block.map(&end));
        let is_entered =
            entered.contains(&block.map_or(Destination::TableReduce(rule), Destination::Block));
        if is_entered || steps.has_own_code(rule) {
            let label = if is_entered { format!(" yymx_rule_{number}:") } else { String::new() };
            code.open(format!("case {number}:{label} {}", frame.remark(rule)));
            code.line(format!("YYMX_BEGIN_RULE({number}, {length});")).append(&reduction).dedent();
        } else {
            without_action.entry((length, reduction)).or_default().push(format!("case {number}:"));
        }
    }
    for ((length, reduction), labels) in without_action {
        labels.chunks(LABELS_IN_A_LINE).for_each(|labels| _ = code.line(labels.join(" ")));
        code.indent().line(format!("YYMX_BEGIN_RULE(YY_CAST(int, yymx_action), {length});"));
        code.append(&reduction).dedent();
    }
    code
}
