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
use crate::grammar::RuleId;
use crate::plan::{Block, BlockId, Destination, Graph};

/// The number of a rule in the generated code, where 0 means "none".
pub(super) fn number(rule: RuleId) -> usize {
    rule.index() + 1
}

/// The cases for a parser without direct code, whose loop has begun the rule.
pub(super) fn plain_cases(frame: &Frame) -> Code {
    let mut code = Code::new();
    frame.grammar.rules.ids().for_each(|rule| frame.action_case(rule, number(rule), &mut code));
    code
}

/// `end` gives the statement that leads from a rule's action to the rest of its block.
pub(super) fn cases(frame: &Frame, graph: &Graph, end: impl Fn(BlockId) -> String) -> Code {
    let entered: FxHashSet<_> =
        graph.blocks.iter().flat_map(Block::edges).map(|edge| edge.to).collect();
    let mut code = Code::new();
    let mut without_action: IndexMap<(usize, String), Vec<String>> = IndexMap::new();
    for (rule, block) in graph.rules.entries().filter(|&(rule, _)| !frame.grammar.accepts(rule)) {
        let (number, length) = (number(rule), frame.grammar.rules[rule].right.len());
        let end = block.map_or("break;".to_owned(), &end);
        let is_entered =
            entered.contains(&block.map_or(Destination::TableReduce(rule), Destination::Block));
        if is_entered || !frame.has_default_action(rule) {
            let label = if is_entered { format!(" yyrule_{number}:") } else { String::new() };
            code.open(format!("case {number}:{label} {}", frame.remark(rule)));
            code.line(format!("YYMX_BEGIN_RULE({number}, {length});"));
            frame.action_statement(rule, &mut code);
            code.line(format!("YYMX_END_RULE({length});")).line(end).dedent();
        } else {
            without_action.entry((length, end)).or_default().push(format!("case {number}:"));
        }
    }
    for ((length, end), labels) in without_action {
        labels.chunks(LABELS_IN_A_LINE).for_each(|labels| _ = code.line(labels.join(" ")));
        code.line(format!("    YYMX_BEGIN_RULE(YY_CAST(int, yyaction), {length});\n    YYMX_END_RULE({length});\n    {end}"));
    }
    code
}
