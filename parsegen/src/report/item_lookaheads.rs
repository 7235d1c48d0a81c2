//! The lookaheads of every item. A parser needs only those of complete items, and the constructions
//! keep no others; a textbook shows them all.
//!
//! An item hands its lookaheads to the item with the dot moved on, and to the rules that it
//! predicts, if the rest of it can vanish. [`digraph()`] solves these inclusions.

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;

use crate::grammar::{Grammar, Nonterminal, Symbol, Terminal};
use crate::lr::{Automaton, Item, LrState};
use crate::sets::{Sets, digraph};

index_type! {
    /// A kernel item of a state, or all the items that a state predicts for one nonterminal.
    struct Node;
}

pub(super) struct ItemLookaheads<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    /// The nodes of a state lie together: its kernel, then one for each goto.
    first_nodes: IdVec<LrState, usize>,
    sets: IdVec<Node, BitSet<Terminal>>,
}

impl<'a> ItemLookaheads<'a> {
    pub(super) fn new(grammar: &'a Grammar, sets: &Sets, automaton: &'a Automaton) -> Self {
        let (mut first_nodes, mut count) = (IdVec::new(), 0);
        for state in &automaton.states {
            first_nodes.push(count);
            count += state.kernel.len() + state.gotos.len();
        }
        let nodes = Self { grammar, automaton, first_nodes, sets: IdVec::new() };
        let mut direct = IdVec::filled(grammar.terminal_set(), count);
        let mut includes: IdVec<Node, Vec<Node>> = IdVec::filled(Vec::new(), count);
        for (id, state) in automaton.states.entries() {
            for item in state.closure(grammar) {
                let Some((&next, rest)) = item.rest(grammar).split_first() else { continue };
                let source = nodes.node(id, item);
                if let Some(target) = state.successor(next) {
                    includes[nodes.node(target, item.advanced())].push(source);
                }
                if let Symbol::Nonterminal(inner) = next {
                    let predicted = nodes.predicted(id, inner);
                    let vanishes = sets.add_first(rest, &mut direct[predicted]);
                    includes[predicted].extend(vanishes.then_some(source));
                }
            }
        }
        Self { sets: digraph(&includes, direct), ..nodes }
    }

    pub(super) fn of(&self, state: LrState, item: Item) -> &BitSet<Terminal> {
        &self.sets[self.node(state, item)]
    }

    fn node(&self, state: LrState, item: Item) -> Node {
        match self.automaton.states[state].kernel.binary_search(&item) {
            Ok(index) => Node::new(self.first_nodes[state] + index),
            Err(_) => self.predicted(state, self.grammar.rules[item.rule].left),
        }
    }

    fn predicted(&self, id: LrState, left: Nonterminal) -> Node {
        let state = &self.automaton.states[id];
        let index = state.gotos.partition_point(|&(other, _)| other < left);
        Node::new(self.first_nodes[id] + state.kernel.len() + index)
    }
}
