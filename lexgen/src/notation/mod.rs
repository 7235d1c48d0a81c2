//! Readers for the other ways to write an automaton down: as transitions, and as a grammar.

mod grammar;
mod lines;
mod slips;
mod transitions;

use std::collections::BTreeSet;

use common::diagnostic::Diagnostic;
use common::source::Span;

pub(crate) use grammar::read as read_grammar;
pub(crate) use lines::is_grammar;
pub(crate) use transitions::read as read_transitions;

/// The distinct `symbols` in order. The index of each is the byte that stands for it.
fn alphabet<'a>(
    symbols: impl Iterator<Item = (&'a str, Span)>,
) -> Result<Vec<&'a str>, Diagnostic> {
    let mut all = BTreeSet::new();
    for (symbol, span) in symbols {
        if all.insert(natural_order(symbol)) && all.len() > 256 {
            let fault = Diagnostic::error("an automaton has at most 256 symbols");
            return Err(fault.label(span, "this is one more"));
        }
    }
    Ok(all.into_iter().map(|(.., symbol)| symbol).collect())
}

/// A key by which `q2` comes before `q10`.
fn natural_order(name: &str) -> (&str, usize, &str) {
    (name.trim_end_matches(|character: char| character.is_ascii_digit()), name.len(), name)
}
