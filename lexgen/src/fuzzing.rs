//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use common::fuzzing::{Choices, conclude};
use common::source::Source;

use crate::interpret::Lexer;
use crate::limits::Limits;
use crate::nfa::listed;
use crate::pipeline::{self, Request};
use crate::report::{self, Construction, Stage, Subject};
use crate::spec::Setting;

const LIMITS: Limits = Limits { nesting: 100, nfa_states: 5000, dfa_states: 500 };

/// Generates a scanner, and interprets it on its own text.
pub fn scanner(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.l", bytes), Choices::new(bytes));
    let overrides = vec![Setting::flag("style", Some(choices.pick(&["direct", "table"])))];
    let request = Request { overrides, limits: LIMITS, ..Request::default() };
    let mut diagnostics = Vec::new();
    let outputs = pipeline::analyse(&source, &request, &mut diagnostics).and_then(|analysis| {
        let outputs = pipeline::emit(&source, &analysis);
        Lexer::of(analysis.spec, analysis.automata).scan(bytes).take(200).count();
        outputs.map_err(|faults| diagnostics.extend(faults)).ok()
    });
    conclude(outputs, &diagnostics, &source);
}

/// Shows the input as a listed automaton if it is one, and otherwise as lone patterns.
pub fn automaton(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.txt", bytes), Choices::new(bytes));
    let mut show = |subject: Subject| {
        let stage = choices.pick(&[Stage::Nfa, Stage::Dfa, Stage::Minimal]);
        let constructions =
            [Construction::Thompson, Construction::BerrySethi, Construction::Derivatives];
        report::show(subject, stage, choices.pick(&constructions), choices.format(), &LIMITS).ok()
    };
    match listed::read(&source) {
        Ok(listed) => drop(show(Subject::Listed(&listed))),
        Err(faults) => {
            conclude(None::<()>, &faults, &source);
            let request = Request { lone_patterns: true, limits: LIMITS, ..Request::default() };
            let mut diagnostics = Vec::new();
            let spec = pipeline::read(&source, &request, &mut diagnostics);
            conclude(spec.map(|it| show(Subject::Rules(&it, &source))), &diagnostics, &source);
        }
    }
}
