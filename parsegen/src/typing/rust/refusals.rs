//! What a grammar may have in C and not in Rust.

use common::diagnostic::Diagnostic;
use common::source::Span;

use crate::grammar::Grammar;
use crate::sets::{Recursion, Sets, cycles};
use crate::settings::{Settings, ValueType};

pub(super) fn check(grammar: &Grammar, settings: &Settings) -> Vec<Diagnostic> {
    let values = || grammar.symbols().map(|symbol| grammar.value(symbol));
    let union = match &settings.value_type {
        ValueType::UnionDirective(blocks) => blocks.first().map(|block| block.span),
        _ => None,
    };
    let one_type = match &settings.value_type {
        ValueType::Custom(block) => Some(block.span),
        _ => None,
    };
    let types = "write each symbol's type in its declaration: `%token <f64> NUMBER`";
    let found: [(&str, Option<Span>, &str); 5] = [
        ("`%union`", union, types),
        ("`api.value.type`", one_type, types),
        (
            "`%destructor`",
            values().find_map(|value| Some(value.destructor.as_ref()?.span)),
            "a value that the parser discards is dropped",
        ),
        (
            "`%printer`",
            values().find_map(|value| Some(value.printer.as_ref()?.span)),
            "the trace shows tokens and rules, and no values",
        ),
        (
            "`%initial-action`",
            settings.code.initial_actions.first().map(|action| action.span),
            "run that code before calling `parse`",
        ),
    ];
    let refuse = |(what, span, help): (&str, Option<Span>, &str)| {
        Some(Diagnostic::error(format!("a Rust parser has no {what}")).at(span?).help(help))
    };
    found.into_iter().filter_map(refuse).chain(endless(grammar)).collect()
}

/// A nonterminal that derives itself alone can make a parser reduce for ever.
fn endless(grammar: &Grammar) -> Vec<Diagnostic> {
    let refuse = |cycle: &Recursion| {
        let name = grammar.name(cycle.members[0]);
        let fault = Diagnostic::error(format!("`{name}` derives itself: {}", cycle.path(grammar)));
        let fault =
            cycle.links.iter().fold(fault, |all, link| all.at(grammar.rules[link.rule].span));
        fault.note("a parser could go round for ever, without reading a token")
    };
    cycles(grammar, &Sets::new(grammar)).iter().map(refuse).collect()
}
