//! Checks the directives for editors, `%label`, `%missing`, `%trivia`, `parse.recovery` and
//! `api.tree`, against the parser that is to be generated. `--parse` heeds them in any language.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Span;

use crate::grammar::{Attribute, Grammar, Reference, Target};
use crate::plan::Shape;
use crate::settings::Settings;

/// A node has 16 bits for its kind, and 14 for its field.
const MOST_KINDS: usize = 1 << 16;
const MOST_FIELDS: usize = (1 << 14) - 1;

pub(crate) fn check(grammar: &Grammar, settings: &Settings) -> Vec<Diagnostic> {
    if settings.language != Language::Rust {
        return ignored(grammar);
    }
    let mut faults = Vec::new();
    for (directive, is_given) in
        [("parse.recovery repair", settings.repairs), ("api.tree lossless", settings.lossless_tree)]
    {
        if is_given && settings.top_down {
            let fault = Diagnostic::error(format!(
                "`{directive}` needs an LR parser, and this one is LL(1)"
            ));
            faults
                .push(fault.help("the default method, LALR(1), takes nearly every LL(1) grammar"));
        }
    }
    for symbol in grammar.symbols() {
        let Some(action) = &grammar.value(symbol).missing else { continue };
        let is_own_span =
            |it: &&Reference| (it.attribute, it.target) == (Attribute::Location, Target::Result);
        if let Some(reference) = action.references().find(|it| !is_own_span(it)) {
            let fault = Diagnostic::error("the code of %missing can name nothing but `@$`");
            faults
                .push(fault.at(reference.span).help("the value of its block is that of the token"));
        } else if symbol.terminal().is_none() || grammar.tag(symbol).is_none() {
            let warning =
                Diagnostic::warning(format!("useless %missing for {}", grammar.name(symbol)));
            faults.push(
                warning.label(action.span, "only a token with a type needs one").category("other"),
            );
        }
    }
    if let Some(shape) = settings.lossless_tree.then(|| Shape::new(grammar))
        && (grammar.terminals.len() + shape.node_names.len() > MOST_KINDS
            || shape.field_names.len() > MOST_FIELDS)
    {
        let message =
            format!("a syntax tree has at most {MOST_KINDS} kinds and {MOST_FIELDS} field names");
        faults.push(Diagnostic::error(message));
    }
    faults
}

/// A warning for each directive that only a Rust parser heeds, at the first symbol that it names.
fn ignored(grammar: &Grammar) -> Vec<Diagnostic> {
    let tokens = || grammar.terminals.iter();
    let labelled =
        grammar.nonterminals.iter().filter(|info| info.caption.is_some()).map(|info| info.span);
    let first_uses: [(&str, Option<Span>); 3] = [
        (
            "%label",
            labelled
                .chain(tokens().filter(|info| info.caption.is_some()).map(|info| info.span))
                .min(),
        ),
        ("%missing", tokens().find_map(|info| Some(info.value.missing.as_ref()?.span))),
        ("%trivia", tokens().find(|info| info.is_trivia).map(|info| info.span)),
    ];
    let warn = |(directive, span): (&str, Option<Span>)| {
        let warning = Diagnostic::warning(format!("only a Rust parser heeds `{directive}`"));
        Some(warning.at(span?).category("other"))
    };
    first_uses.into_iter().filter_map(warn).collect()
}
