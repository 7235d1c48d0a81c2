//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use std::convert::Infallible;

use common::fuzzing::{Choices, apply_fixes, conclude};

use crate::{Construction, Language, Notation, Options, Show, Source, Style, View};

fn options() -> Options {
    Options::default().max_nfa_states(5000).max_states(500)
}

/// Checks and generates a scanner, and interprets it on the end of its own text.
pub fn scanner(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.l", bytes), Choices::new(bytes));
    let options = options().style(choices.pick(&[Style::Direct, Style::Table]));
    let options = if choices.below(4) == 0 { options.language(Language::Rust) } else { options };
    let generated = crate::generate(&source, &options);
    assert_eq!(crate::check(&source, &options).has_errors(), generated.has_errors());
    let run = crate::run(&source, &options, &bytes[bytes.len().saturating_sub(200)..]);
    let Ok(_) =
        run.steps(choices.below(4) == 0).write(choices.format(), |_| Ok::<_, Infallible>(()));
    apply_fixes(&generated.diagnostics, &source);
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
            Show::Equivalence,
        ]))
        .construction(choices.pick(&constructions))
        .format(choices.format())
        .word(choices.pick(&["", "abb", "0110", "a é\n"]));
        let shown = crate::view(
            &source,
            &options().notation(notation).textbook(choices.pick(&[false, true])),
            &view,
        );
        conclude(shown.text, &shown.diagnostics, &source);
    }
}
