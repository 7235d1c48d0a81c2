//! The user's code: each action as a function, and the `match` that calls them.

use common::code::Code;
use common::index::IdVec;
use common::source::Source;
use indexmap::IndexMap;

use super::interface::{identifier, variant};
use super::returns;
use crate::dfa::Mark;
use crate::plan::{ActionClass, Plan};
use crate::spec::{ActionId, ActionKind, Block, RuleId, Spec};

pub(super) struct Actions {
    pub functions: Code,
    pub dispatch: Dispatch,
}

/// The arms that call the functions.
pub(super) struct Dispatch {
    pub by_rule: Code,
    /// For the rules of [`ActionClass::Constant`] alone.
    pub constants: Code,
    /// For `<<EOF>>`, by start condition.
    pub at_end: Code,
}

pub(super) fn print(source: &Source, spec: &Spec, plan: &Plan) -> Actions {
    let mut rules_of: IdVec<ActionId, Vec<RuleId>> = IdVec::filled(Vec::new(), spec.actions.len());
    for (id, rule) in spec.rules.entries() {
        rules_of[rule.action].push(id);
    }
    let (mut functions, mut by_rule, mut constants) = (Code::new(), Code::new(), Vec::new());
    for (id, action) in spec.actions.entries() {
        let ActionKind::Code(block) = &action.kind else { continue };
        let captures = Captures::of(spec, &rules_of[id]);
        functions.line("").append(&function(source, id, block, &captures));
        for &rule in &rules_of[id] {
            let number = rule.number();
            let call = if spec.rules[rule].pattern.captures.is_empty() {
                call_without_marks(id, &captures)
            } else {
                let marks = format!("let marks = self.matcher.captures(&CAPTURES_{number});");
                format!("{{ {marks} YyActions::action_{id}(self, marks) }}")
            };
            by_rule.line(format!("{number} => {call},"));
            if plan.endings[rule].action == ActionClass::Constant {
                constants.push((number, call));
            }
        }
    }
    let mut at_end = Code::new();
    for condition in &spec.conditions {
        if let Some(action) = condition.at_end {
            let call = call_without_marks(action, &Captures::of(spec, &rules_of[action]));
            at_end.line(format!("{} => {call},", variant(condition)));
        }
    }
    let dispatch = Dispatch { by_rule, constants: constant_arms(constants), at_end };
    Actions { functions, dispatch }
}

/// A call of an action after a match that has none of its `captures`.
fn call_without_marks(action: ActionId, captures: &Captures<'_>) -> String {
    match captures.0.len() {
        0 => format!("YyActions::action_{action}(self)"),
        len => format!("YyActions::action_{action}(self, [usize::MAX; {}])", 2 * len),
    }
}

/// The captures of all rules that share an action, each with whether it can be missing.
pub(super) struct Captures<'spec>(IndexMap<&'spec str, bool>);

impl<'spec> Captures<'spec> {
    pub fn of(spec: &'spec Spec, rules: &[RuleId]) -> Self {
        let of_rule = |&rule: &RuleId| spec.rules[rule].pattern.captures.iter();
        let is_sure = |name: &str| {
            let has_it = |rule| of_rule(rule).any(|known| known.name == name && !known.optional);
            rules.iter().all(has_it)
        };
        let names = rules.iter().flat_map(of_rule).map(|capture| capture.name.as_str());
        Self(names.map(|name| (name, !is_sure(name))).collect())
    }

    /// The place of a mark of `rule` in the array that the action gets.
    pub fn slot(&self, spec: &Spec, rule: RuleId, mark: Mark) -> usize {
        let (Mark::Start(capture) | Mark::End(capture)) = mark;
        let name = spec.rules[rule].pattern.captures[capture].name.as_str();
        2 * self.0.get_index_of(name).unwrap_or_default() + mark.slot() % 2
    }
}

/// The user's code outside the actions.
pub(super) fn items<'a>(source: &Source, blocks: impl Iterator<Item = &'a Block>) -> Code {
    let mut code = Code::new();
    for block in blocks.filter(|block| !block.text.trim().is_empty()) {
        let text = block.text.trim_start();
        let skipped = (block.text.len() - text.len()) as u32;
        code.user_rust(text, source, block.span.start + skipped);
    }
    code
}

/// The code before the first rule. It can `return` what an action can.
pub(super) fn entry(source: &Source, spec: &Spec) -> Code {
    let converted = |block: &Block| Block { text: returns::converted(&block.text), ..*block };
    items(source, spec.code.entry.iter().map(converted).collect::<Vec<_>>().iter())
}

fn function(source: &Source, id: ActionId, block: &Block, captures: &Captures<'_>) -> Code {
    let marks = match captures.0.len() {
        0 => String::new(),
        len => format!(", yy_marks: [usize; {}]", 2 * len),
    };
    let mut code = Code::new();
    code.line("#[inline]");
    code.open(format!(
        "fn action_{id}<'input>(yy: &mut Scanner<'input>{marks}) -> YyOutcome<'input> {{"
    ));
    for (index, (name, &optional)) in captures.0.iter().enumerate() {
        let (start, end) = (2 * index, 2 * index + 1);
        let text = format!("yy.text_of(yy_marks[{start}]..yy_marks[{end}])");
        let value = if optional {
            format!("(yy_marks[{end}] != usize::MAX).then(|| {text})")
        } else {
            text
        };
        code.line(format!("let {} = {value};", identifier(name)));
    }
    code.open("yy_outcome({");
    if !block.text.trim().is_empty() {
        code.user_rust(&returns::converted(&block.text), source, block.span.start);
    }
    code.close("})").close("}");
    code
}

/// The last rule takes the arm for all others, so that every arm is a constant.
fn constant_arms(mut calls: Vec<(usize, String)>) -> Code {
    let last = calls.pop().map_or("Ok(None)".to_owned(), |(_, call)| call);
    let mut code = Code::new();
    for (number, call) in calls {
        code.line(format!("{number} => {call},"));
    }
    code.line(format!("_ => {last},"));
    code
}
