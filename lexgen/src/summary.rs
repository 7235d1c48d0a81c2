//! The reports that flex's flags ask for: `-v`, `-p` and `-b`.

use std::collections::BTreeSet;
use std::fmt::Write;

use common::diagnostic::{Diagnostic, Severity};
use common::index::IdVec;
use common::source::Source;

use crate::dfa::{Dfa, DfaState, Split};
use crate::examples::Examples;
use crate::pipeline::Analysis;
use crate::regex::ByteSet;
use crate::spec::{RuleId, Spec};

/// `-v`: the size of each stage.
pub(crate) fn statistics(source: &Source, analysis: &Analysis) -> String {
    let Analysis { spec, automata, nfa_states, subset_states } = analysis;
    let dfa = &automata.dfa;
    let transitions = dfa.transitions.iter().filter(|&&target| target != DfaState::DEAD);
    let rows = [
        (spec.rules.iter().filter(|rule| rule.span.is_some()).count(), "rules"),
        (spec.conditions.len(), "start conditions"),
        (*nfa_states, "NFA states"),
        (*subset_states, "DFA states"),
        (dfa.len() - 1, "states in the minimal DFA"),
        (backing_up_states(dfa, &Examples::new(spec, dfa)).count(), "of them may back up"),
        (dfa.classes.len(), "byte classes"),
        (transitions.count(), "transitions"),
    ];
    let lines = rows.map(|(count, what)| format!("{count:>9} {what}\n"));
    format!("{}:\n{}", source.name(), lines.concat())
}

/// `-p`: the features in use that cost time when the scanner runs.
pub(crate) fn costs(analysis: &Analysis) -> Vec<Diagnostic> {
    let Analysis { spec, automata, .. } = analysis;
    let note = |message: &str| Diagnostic::new(Severity::Note, message);
    let whole = [
        (spec.uses.reject, "`REJECT` makes the scanner record every match, and can be quadratic"),
        (spec.options.array, "`%array` copies the text of each token"),
        (spec.options.debug, "`debug` adds a test to each match"),
    ];
    let mut notes: Vec<_> =
        whole.iter().filter(|(used, _)| *used).map(|(_, cost)| note(cost)).collect();
    for (id, rule) in spec.rules.entries() {
        let Some(span) = rule.span else { continue };
        let counts_lines = spec.options.yylineno && rule.pattern.head.bytes().contains(b'\n');
        let passes = [
            (
                matches!(automata.splits[id], Split::Variable(_)),
                "where its trailing context starts",
            ),
            (automata.captures[id].is_some(), "its captures"),
            (counts_lines, "the newlines for `yylineno`"),
        ];
        for (_, goal) in passes.iter().filter(|(used, _)| *used) {
            notes.push(
                note(&format!("each match of this rule is read again, to find {goal}")).at(span),
            );
        }
    }
    notes
}

/// `-b`: the states in which the scanner has read past its last match, and may have to return.
pub(crate) fn backing_up(source: &Source, spec: &Spec, dfa: &Dfa) -> String {
    const LONGEST_EXAMPLE: usize = 1000;
    let examples = Examples::new(spec, dfa);
    let goals = nearest_rules(dfa);
    let (mut report, mut count) = (String::new(), 0);
    for state in backing_up_states(dfa, &examples) {
        count += 1;
        let _ = writeln!(report, "State #{state} is non-accepting -");
        // States come nearest first, so no example here is longer than the count.
        if count <= LONGEST_EXAMPLE {
            let _ = writeln!(report, " reached by: {}", examples.of(state).describe(spec));
        }
        let edges = dfa.edges(state);
        let spans = edges.iter().filter_map(|&(_, target)| spec.rules[goals[target]?].span);
        let lines: BTreeSet<usize> = spans.map(|span| source.file_and_line(span.start).1).collect();
        let lines: Vec<String> = lines.iter().map(usize::to_string).collect();
        let out = edges.iter().fold(ByteSet::EMPTY, |all, &(bytes, _)| all | bytes);
        let _ = writeln!(report, " on the way to the rules on lines: {}", lines.join(", "));
        let _ = writeln!(report, " out-transitions: {out}\n jam-transitions: EOF {}\n", !out);
    }
    // Builds search for these words.
    match count {
        0 => "No backing up.\n".to_owned(),
        _ => format!("{report}{count} backing up (non-accepting) states.\n"),
    }
}

fn backing_up_states(dfa: &Dfa, examples: &Examples) -> impl Iterator<Item = DfaState> {
    examples.states.iter().copied().filter(|&state| dfa.accepted(state).is_none())
}

/// For each state, the rule of the nearest match from there on.
fn nearest_rules(dfa: &Dfa) -> IdVec<DfaState, Option<RuleId>> {
    let mut sources: IdVec<DfaState, Vec<DfaState>> = IdVec::filled(Vec::new(), dfa.len());
    for state in dfa.live_states() {
        dfa.edges(state).into_iter().for_each(|(_, target)| sources[target].push(state));
    }
    let mut rules: IdVec<_, _> = dfa.accepts.ids().map(|state| dfa.accepted(state)).collect();
    let mut order: Vec<DfaState> = dfa.live_states().filter(|&s| rules[s].is_some()).collect();
    let mut done = 0;
    while let Some(&state) = order.get(done) {
        done += 1;
        for &source in &sources[state] {
            if rules[source].is_none() {
                rules[source] = rules[state];
                order.push(source);
            }
        }
    }
    rules
}
