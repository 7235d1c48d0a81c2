//! Reads an automaton that is given as a list of transitions.
//!
//! ```text
//! start 1 2       # A comment.
//! final 3
//! 1 a 3
//! δ(2, ε) = {1, 3}
//! 3b1 3a3
//! ```

use std::collections::BTreeSet;

use common::diagnostic::{Diagnostic, Diagnostics};
use common::encoding::stand_in_byte;
use common::source::{Source, Span};
use rustc_hash::FxHashMap;

use super::lines::{Heading, Names, is_comment};
use super::{alphabet, natural_order, slips};
use crate::nfa::{NamedNfa, NfaBuilder, NfaState};
use crate::regex::{ByteSet, RuleId};

#[rustfmt::skip]
const EMPTY_WORDS: [&str; 11] =
    ["ε", "ϵ", "ɛ", "λ", "eps", "epsilon", r"\eps", r"\epsilon", r"\varepsilon", r"\lambda", "\"\""];

/// What a file says. Every word is a slice of its text.
pub(super) struct Listing<'a> {
    text: &'a str,
    pub starts: Vec<&'a str>,
    pub finals: Vec<&'a str>,
    /// A state, a symbol and a state.
    pub transitions: Vec<[&'a str; 3]>,
}

pub(crate) fn read(source: &Source, part: Span, diagnostics: &mut Diagnostics) -> Option<NamedNfa> {
    let listing = Listing::new(source.text(), part, diagnostics)?;
    let Listing { starts, finals, transitions, .. } = &listing;
    let symbols = transitions.iter().map(|&[_, symbol, _]| (symbol, listing.span(symbol)));
    let symbols =
        diagnostics.ok(alphabet(symbols.filter(|&(symbol, _)| !is_empty_word(symbol))))?;
    let ends = transitions.iter().flat_map(|&[from, _, to]| [from, to]);
    let names: BTreeSet<_> = starts.iter().copied().chain(ends).map(natural_order).collect();
    let names: Vec<&str> = names.into_iter().map(|(.., name)| name).collect();

    let mut nfa = NfaBuilder::default();
    let states: FxHashMap<&str, NfaState> = names.iter().map(|&name| (name, nfa.state())).collect();
    for &name in finals {
        match states.get(name) {
            Some(&state) => nfa.accept(state, RuleId::new(0)),
            None => {
                let span = listing.span(name);
                let fault = Diagnostic::error(format!("there is no state `{name}`"))
                    .label(span, "it is no start state, and no transition has it");
                let fault = diagnostics.suggest(fault, span, name, names.iter().copied());
                diagnostics.push(fault);
            }
        }
    }
    for [from, symbol, to] in transitions {
        match symbols.iter().position(|known| known == symbol) {
            Some(byte) => nfa.edge(states[from], ByteSet::single(byte as u8), states[to]),
            None => nfa.epsilon(states[from], states[to]),
        }
    }
    diagnostics.extend(slips::find(&listing, &names, &symbols));
    diagnostics.stop_on_error()?;
    Some(NamedNfa {
        nfa: nfa.finish(vec![starts.iter().map(|name| states[name]).collect()]),
        states: names.into_iter().map(String::from).collect(),
        symbols: Some(symbols.into_iter().map(String::from).collect()),
    })
}

fn is_empty_word(symbol: &str) -> bool {
    EMPTY_WORDS.iter().any(|word| word.eq_ignore_ascii_case(symbol))
}

impl<'a> Listing<'a> {
    /// The place of a `word` of the file.
    pub fn span(&self, word: &str) -> Span {
        let start = word.as_ptr().addr() - self.text.as_ptr().addr();
        Span::new(start, start + word.len())
    }

    fn new(text: &'a str, part: Span, diagnostics: &mut Diagnostics) -> Option<Self> {
        let lines = text[part.range()].lines().map(str::trim);
        let lines: Vec<&str> = lines.filter(|line| !line.is_empty() && !is_comment(line)).collect();
        let names = Names::new(&lines);
        let mut listing =
            Self { text, starts: Vec::new(), finals: Vec::new(), transitions: Vec::new() };
        for line in lines {
            if line.contains(|character| stand_in_byte(character).is_some()) {
                let fault = Diagnostic::error("this line is not UTF-8").at(listing.span(line));
                let help = "save the file as UTF-8, or write `eps` for an empty transition";
                diagnostics.push(fault.help(help));
            } else if let Some((heading, rest)) = names.heading(line) {
                match heading {
                    Heading::Start => listing.starts.extend(names.states(rest)),
                    Heading::Final => listing.finals.extend(names.states(rest)),
                    Heading::Inventory => {}
                }
            } else if let Some(transitions) = names.transitions(line) {
                listing.transitions.extend(transitions);
            } else {
                diagnostics.push(
                    Diagnostic::error("this is no transition")
                        .label(listing.span(line), "expected a state, a symbol and a state")
                        .help(
                            "a line is like `start 1`, `final 2 3`, `1 a 2`, `1 ε 2` or `1a2 2b3`",
                        ),
                );
            }
        }
        if listing.starts.is_empty() && !diagnostics.has_errors() {
            let fault = Diagnostic::error("the automaton has no start state");
            diagnostics
                .push(fault.at(Span { end: part.start, ..part }).help("add a line like `start 1`"));
        }
        diagnostics.stop_on_error().map(|()| listing)
    }
}
