//! An automaton that a user gave, with the user's names.

use common::encoding::to_bytes;
use common::index::IdVec;

use super::{Nfa, NfaBuilder, NfaState};
use crate::regex::ByteSet;

#[derive(Clone, Debug)]
pub(crate) struct NamedNfa {
    /// It has one entry, and accepts rule 0.
    pub nfa: Nfa,
    pub states: IdVec<NfaState, String>,
    /// The symbol that each byte stands for. `None` if bytes stand for themselves.
    pub symbols: Option<Vec<String>>,
}

impl NamedNfa {
    /// The automaton that reads the text of each symbol, as a pattern does.
    pub fn over_bytes(&self) -> Nfa {
        let Some(symbols) = &self.symbols else { return self.nfa.clone() };
        let mut nfa = NfaBuilder::default();
        for state in self.nfa.states() {
            nfa.state();
            self.nfa.accepts[state].into_iter().for_each(|rule| nfa.accept(state, rule));
        }
        for state in self.nfa.states() {
            for edge in self.nfa.edges(state).iter().filter(|edge| edge.label.is_none()) {
                nfa.epsilon(state, edge.target);
            }
            for (label, target) in self.nfa.moves(state) {
                for symbol in label.iter() {
                    let text = to_bytes(&symbols[usize::from(symbol)]);
                    let path: Vec<_> = text.iter().copied().map(ByteSet::single).collect();
                    nfa.path(state, &path, target);
                }
            }
        }
        nfa.finish(self.nfa.starts.clone())
    }
}
