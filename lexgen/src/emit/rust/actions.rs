//! The user's code: each action as a function, and the `match` that calls them.

use common::code::Code;
use common::driver::Holes;
use common::index::IdVec;
use common::source::Source;
use indexmap::IndexMap;

use super::interface::{identifier, variant};
use super::{leaves, returns};
use crate::dfa::{Automata, Mark};
use crate::spec::{ActionId, ActionKind, Block, RuleId, Spec};

pub(super) fn fill(holes: &mut Holes, source: &Source, spec: &Spec, automata: &Automata) {
    let code = &spec.code;
    let following = spec.actions.iter().flat_map(|action| &action.following);
    holes.set("prologue", items(source, code.top.iter().chain(&code.prologue).chain(following)));
    holes.set("epilogue", items(source, code.epilogue.iter()));

    let mut rules_of: IdVec<ActionId, Vec<RuleId>> = IdVec::filled(Vec::new(), spec.actions.len());
    for (id, rule) in spec.rules.entries() {
        rules_of[rule.action].push(id);
    }
    let (mut functions, mut dispatch) = (entry_function(source, spec), Code::new());
    let mut plain = Vec::new();
    for (id, action) in spec.actions.entries() {
        let ActionKind::Code(block) = &action.kind else { continue };
        let rules = &rules_of[id];
        let captures = Captures::of(spec, rules);
        functions.line("").append(&function(source, id, block, &captures));
        for &rule in rules {
            let arguments = match &automata.captures[rule] {
                _ if captures.0.is_empty() => String::new(),
                None => format!(", [usize::MAX; {}]", 2 * captures.0.len()),
                Some(_) => format!(", self.captures(&CAPTURES_{})", rule.number()),
            };
            let call = format!("YyActions::action_{id}(self{arguments}),");
            dispatch.line(format!("{} => {call}", rule.number()));
            if leaves::is_plain(spec, rule) {
                plain.push((rule.number(), call));
            }
        }
    }
    holes.set("actions", functions).set("dispatch", dispatch);
    holes.set("plain_dispatch", plain_dispatch(plain));
    holes.set("end_dispatch", end_dispatch(spec));
    let trace =
        "std::eprintln!(\"--accepting rule at line {} ({:?})\", RULE_LINES[rule], self.text());";
    holes.set("trace", if spec.options.debug { trace } else { "" });
    holes.set("rule_lines", rule_lines(source, spec));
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

fn items<'a>(source: &Source, blocks: impl Iterator<Item = &'a Block>) -> Code {
    let mut code = Code::new();
    for block in blocks.filter(|block| !block.text.trim().is_empty()) {
        let text = block.text.trim_start();
        let skipped = (block.text.len() - text.len()) as u32;
        code.user_rust(text, source, block.span.start + skipped);
    }
    code
}

fn entry_function(source: &Source, spec: &Spec) -> Code {
    let mut code = Code::new();
    code.open("#[inline(always)]\nfn enter<'input>(yy: &mut Scanner<'input>) {");
    code.append(&items(source, spec.code.entry.iter())).close("}");
    code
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
fn plain_dispatch(mut calls: Vec<(usize, String)>) -> Code {
    let last = calls.pop().map_or("Ok(None),".to_owned(), |(_, call)| call);
    let mut code = Code::new();
    for (number, call) in calls {
        code.line(format!("{number} => {call}"));
    }
    code.line(format!("_ => {last}"));
    code
}

fn end_dispatch(spec: &Spec) -> Code {
    let mut code = Code::new();
    for condition in &spec.conditions {
        let Some(action) = condition.at_end else { continue };
        let rules = spec.rules.entries().filter(|(_, rule)| rule.action == action);
        let marks = match Captures::of(spec, &rules.map(|(id, _)| id).collect::<Vec<_>>()).0.len() {
            0 => String::new(),
            len => format!(", [usize::MAX; {}]", 2 * len),
        };
        code.line(format!("{} => YyActions::action_{action}(self{marks}),", variant(condition)));
    }
    code
}

fn rule_lines(source: &Source, spec: &Spec) -> Code {
    let mut code = Code::new();
    if spec.options.debug {
        let spans = spec.rules.iter().filter_map(|rule| rule.span);
        let lines = spans.map(|span| source.file_and_line(span.start).1 as i64);
        code.rust_array("RULE_LINES", &std::iter::once(0).chain(lines).collect::<Vec<_>>());
    }
    code
}
