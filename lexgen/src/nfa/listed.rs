//! Reads an automaton that is given as a list of transitions.
//!
//! ```text
//! # A comment.
//! start 1 2
//! final 3
//! 1 a 3
//! 2 ε 1
//! 3b1 3a3
//! ```
//!
//! States and symbols are any words. Where states are numbers and symbols are letters, a
//! transition can be one word, and a line can have many.

use std::collections::BTreeSet;

use common::diagnostic::Diagnostic;
use common::encoding::stand_in_byte;
use common::index::IdVec;
use common::source::{Source, Span};
use rustc_hash::FxHashMap;

use super::{Nfa, NfaBuilder, NfaState};
use crate::regex::{ByteSet, RuleId};

const EMPTY_WORD: [&str; 4] = ["ε", "λ", "eps", "epsilon"];

#[derive(Clone, Debug)]
pub(crate) struct Listed {
    /// It has one entry, and accepts rule 0.
    pub nfa: Nfa,
    pub states: IdVec<NfaState, String>,
    /// The symbol that each byte stands for.
    pub symbols: Vec<String>,
}

#[derive(Default)]
struct Lines<'a> {
    starts: Vec<&'a str>,
    finals: Vec<(&'a str, Span)>,
    transitions: Vec<([&'a str; 3], Span)>,
}

pub(crate) fn read(
    source: &Source,
    diagnostics: &mut common::diagnostic::Diagnostics,
) -> Option<Listed> {
    read_all(source).map_err(|faults| diagnostics.extend(faults)).ok()
}

fn read_all(source: &Source) -> Result<Listed, Vec<Diagnostic>> {
    let Lines { starts, finals, transitions } = lines(source)?;
    let mut symbols = BTreeSet::new();
    for &([_, symbol, _], span) in transitions.iter().filter(|(it, _)| !EMPTY_WORD.contains(&it[1]))
    {
        if symbols.insert(natural_order(symbol)) && symbols.len() > 256 {
            let fault = Diagnostic::error("an automaton has at most 256 symbols");
            return Err(vec![fault.label(span, "this has one more")]);
        }
    }
    let symbols: Vec<&str> = symbols.into_iter().map(|(.., symbol)| symbol).collect();
    let ends = transitions.iter().flat_map(|&([from, _, to], _)| [from, to]);
    let names: BTreeSet<_> = starts.iter().copied().chain(ends).map(natural_order).collect();
    let names: Vec<&str> = names.into_iter().map(|(.., name)| name).collect();

    let mut nfa = NfaBuilder::default();
    let states: FxHashMap<&str, NfaState> = names.iter().map(|&name| (name, nfa.state())).collect();
    let mut faults = Vec::new();
    for (name, span) in finals {
        match states.get(name) {
            Some(&state) => nfa.accept(state, RuleId::new(0)),
            None => faults.push(
                Diagnostic::error(format!("there is no state `{name}`"))
                    .label(span, "it is no start state, and no transition has it"),
            ),
        }
    }
    for ([from, symbol, to], _) in transitions {
        match symbols.iter().position(|&known| known == symbol) {
            Some(byte) => nfa.edge(states[from], ByteSet::single(byte as u8), states[to]),
            None => nfa.epsilon(states[from], states[to]),
        }
    }
    let listed = Listed {
        nfa: nfa.finish(vec![starts.iter().map(|name| states[name]).collect()]),
        states: names.into_iter().map(String::from).collect(),
        symbols: symbols.into_iter().map(String::from).collect(),
    };
    if faults.is_empty() { Ok(listed) } else { Err(faults) }
}

fn lines(source: &Source) -> Result<Lines<'_>, Vec<Diagnostic>> {
    let text = source.text();
    let span_of = |part: &str| {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Span::new(start, start + part.len())
    };
    let (mut lines, mut faults) = (Lines::default(), Vec::new());
    for line in text.lines().map(str::trim).filter(|line| !line.starts_with('#')) {
        if line.contains(|character| stand_in_byte(character).is_some()) {
            let fault = Diagnostic::error("this line is not UTF-8").at(span_of(line));
            faults
                .push(fault.help("save the file as UTF-8, or write `eps` for an empty transition"));
            continue;
        }
        let words: Vec<&str> = line.split_whitespace().collect();
        let states = || line.split([' ', '\t', ',', ':']).filter(|word| !word.is_empty()).skip(1);
        let joined: Option<Vec<_>> = words.iter().map(|word| joined_transition(word)).collect();
        match (&words[..], joined) {
            (["start" | "start:", ..], _) => lines.starts.extend(states()),
            (["final" | "final:", ..], _) => {
                lines.finals.extend(states().map(|state| (state, span_of(state))));
            }
            (_, Some(all)) => {
                lines.transitions.extend(all.into_iter().zip(words.into_iter().map(span_of)));
            }
            (&[from, symbol, to], _) => lines.transitions.push(([from, symbol, to], span_of(line))),
            _ => faults.push(
                Diagnostic::error("this is no transition")
                    .label(span_of(line), "expected a state, a symbol and a state")
                    .help("a line is like `start 1`, `final 2 3`, `1 a 2`, `1 ε 2` or `1a2 2b3`"),
            ),
        }
    }
    if lines.starts.is_empty() && faults.is_empty() {
        let fault = Diagnostic::error("the automaton has no start state").at(Span::new(0, 0));
        faults.push(fault.help("add a line like `start 1`"));
    }
    if faults.is_empty() { Ok(lines) } else { Err(faults) }
}

/// The parts of a word like `10a2`.
fn joined_transition(word: &str) -> Option<[&str; 3]> {
    let is_digit = |character: char| character.is_ascii_digit();
    let (from, rest) = word.split_at(word.find(|character| !is_digit(character))?);
    let (symbol, to) = rest.split_at(rest.find(is_digit)?);
    (!from.is_empty() && to.chars().all(is_digit)).then_some([from, symbol, to])
}

/// A key by which `q2` comes before `q10`.
fn natural_order(name: &str) -> (&str, usize, &str) {
    (name.trim_end_matches(|character: char| character.is_ascii_digit()), name.len(), name)
}
