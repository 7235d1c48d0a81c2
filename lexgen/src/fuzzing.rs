//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use common::fuzzing::{Choices, conclude};

use crate::{Construction, Notation, Options, Show, Source, Style, View};

fn options() -> Options {
    Options::default().max_nfa_states(5000).max_states(500)
}

/// Checks and generates a scanner, and interprets it on its own text.
pub fn scanner(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.l", bytes), Choices::new(bytes));
    let options = options().style(choices.pick(&[Style::Direct, Style::Table]));
    let generated = crate::generate(&source, &options);
    assert_eq!(crate::check(&source, &options).has_errors(), generated.has_errors());
    crate::run(&source, &options, bytes).matches().take(200).count();
    conclude(generated.scanner, &generated.diagnostics, &source);
}

/// Shows the input in each of the notations that only the views take.
pub fn automaton(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.txt", bytes), Choices::new(bytes));
    for notation in [Notation::Automaton, Notation::Patterns, Notation::Bnf, Notation::Ebnf] {
        let constructions =
            [Construction::Thompson, Construction::BerrySethi, Construction::Derivatives];
        let view = View::new(choices.pick(&[
            Show::Nfa,
            Show::Dfa,
            Show::Minimal,
            Show::Regex,
            Show::Grammar,
        ]))
        .construction(choices.pick(&constructions))
        .format(choices.format());
        let shown = crate::view(
            &source,
            &options().notation(notation).textbook(choices.pick(&[false, true])),
            &view,
        );
        conclude(shown.text, &shown.diagnostics, &source);
    }
}
