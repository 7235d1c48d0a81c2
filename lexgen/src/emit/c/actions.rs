//! The `switch` over the user's actions.

use std::collections::BTreeSet;

use common::code::Code;
use common::index::IdVec;

use super::{Scanner, when};
use crate::spec::{Action, ActionId, ActionKind, Spec};

/// The cases. Blocks jump straight to the `entered` actions.
pub(super) fn print(scanner: &Scanner<'_>, entered: &BTreeSet<ActionId>) -> Code {
    let spec = scanner.spec;
    let mut rules = IdVec::<ActionId, Vec<usize>>::filled(Vec::new(), spec.actions.len());
    let mut ends = IdVec::<ActionId, Vec<&str>>::filled(Vec::new(), spec.actions.len());
    let mut unhandled = Vec::new();
    for (id, rule) in spec.rules.entries() {
        rules[rule.action].push(id.number());
    }
    for condition in &spec.conditions {
        condition.at_end.map_or(&mut unhandled, |action| &mut ends[action]).push(&condition.name);
    }
    let end_case = |name: &&str| format!("case YY_STATE_EOF({name}):");
    let captures = capture_names(spec);

    let mut code = Code::new();
    for (id, action) in spec.actions.entries() {
        let (rules, ends) = (&rules[id], &ends[id]);
        if !rules.is_empty() || !ends.is_empty() {
            let labels = rules.iter().map(|number| format!("case {number}:"));
            let label = entered.contains(&id).then(|| format!("yymx_action_{id}:"));
            for line in labels.chain(ends.iter().map(end_case)).chain(label) {
                code.line(line);
            }
            code.open("{");
            declare_captures(&captures[id], &mut code);
            match (rules.is_empty(), ends.is_empty()) {
                (true, _) => &mut code,
                (false, true) => code.line("YY_USER_ACTION"),
                (false, false) => code.line("if (yy_act < YY_END_OF_BUFFER) { YY_USER_ACTION }"),
            };
            code.line("{").append(&body(scanner, action)).line("}").close("}").line("YY_BREAK");
        }
        code.append(&scanner.user_code(&action.following));
    }
    for line in unhandled.iter().map(end_case) {
        code.line(line);
    }
    code.append(&when(!unhandled.is_empty(), "    yyterminate();\n    break;".into()));
    code
}

fn body(scanner: &Scanner<'_>, action: &Action) -> Code {
    match &action.kind {
        ActionKind::Code(block) => scanner.user_code([block]),
        ActionKind::Default if scanner.spec.options.default_rule => "ECHO;".into(),
        ActionKind::Default => "YY_FATAL_ERROR(\"flex scanner jammed\");".into(),
        ActionKind::InvalidUtf8 => "YY_INVALID_UTF8(YYMX_POSITION(yy_bp));".into(),
    }
}

/// The captures that each action sees: those of all its rules.
pub(super) fn capture_names(spec: &Spec) -> IdVec<ActionId, Vec<String>> {
    let mut names = IdVec::<ActionId, Vec<String>>::filled(Vec::new(), spec.actions.len());
    for rule in &spec.rules {
        for capture in &rule.pattern.captures {
            if !names[rule.action].contains(&capture.name) {
                names[rule.action].push(capture.name.clone());
            }
        }
    }
    names
}

fn declare_captures(names: &[String], code: &mut Code) {
    if !names.is_empty() {
        code.line(format!("char *yymx_ends[{}] = {{NULL}};", 2 * names.len()));
        code.line("yymx_find_captures(YYMX_SELF, yy_act, yymx_ends);");
    }
    for (index, name) in names.iter().enumerate() {
        let value = format!("yymx_capture_between(yymx_ends + {})", 2 * index);
        code.line(format!("const struct yy_capture {name} YYMX_MAYBE_UNUSED = {value};"));
    }
}
