//! The minimal DFA, by Hopcroft's partition refinement (1971), in O(m log n) for m edges.
//!
//! States begin in one block if they accept the same rules. A *splitter* is a block; for each byte
//! class, it parts the states that lead into it from those that do not. When a block that has
//! served is split, only its smaller half needs to serve again.
//!
//! ```text
//! 1 -a-> 2 -a-> 3 -a-> 4 -a-> 4, and 3 and 4 accept:   {1,2} {3,4}   becomes   {1} {2} {3,4}
//! ```
//!
//! As in Valmari and Lehtinen (2008), the states that lead to no acceptance are set aside first.
//! Their block never serves, so the edges into the dead state, often most of all, cost nothing.

use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::partition::{Block, Partition};
use super::{ByteClass, ByteClasses, Dfa, DfaState};
use crate::regex::ByteSet;

#[derive(Clone, Debug)]
pub(crate) struct Minimal {
    /// It also has the fewest byte classes, so equal languages give equal values.
    pub dfa: Dfa,
    /// What became of each state of the given DFA. Those that are dead, or that no start leads to,
    /// have [`DfaState::DEAD`].
    pub merged_into: IdVec<DfaState, DfaState>,
}

pub(crate) fn minimise(dfa: &Dfa) -> Minimal {
    let incoming = Incoming::new(dfa);
    let mut partition = by_accepted_rules(dfa, &incoming);
    let dead = partition.block_of(DfaState::DEAD);
    let mut splitters: Vec<Block> = partition.blocks().filter(|&block| block != dead).collect();
    let mut sources = vec![Vec::new(); dfa.classes.len()];
    while let Some(splitter) = splitters.pop() {
        let mut classes = ByteSet::EMPTY;
        for &target in partition.members(splitter) {
            for (source, class) in incoming.edges(target) {
                classes.insert(class);
                sources[usize::from(class)].push(source);
            }
        }
        for class in classes.iter() {
            // The larger half keeps the old name, and with it the old place among the splitters.
            partition.split(sources[usize::from(class)].drain(..), |half| splitters.push(half));
        }
    }
    quotient(dfa, &partition)
}

/// The first partition. The states that lead to no acceptance have a block of their own.
fn by_accepted_rules(dfa: &Dfa, incoming: &Incoming) -> Partition {
    let mut alive: IdVec<DfaState, bool> = dfa.accepts.iter().map(|r| !r.is_empty()).collect();
    let mut pending: Vec<DfaState> = dfa.live_states().filter(|&state| alive[state]).collect();
    while let Some(state) = pending.pop() {
        for (source, _) in incoming.edges(state) {
            if !std::mem::replace(&mut alive[source], true) {
                pending.push(source);
            }
        }
    }
    let mut blocks = FxHashMap::default();
    let block_of = dfa.accepts.entries().map(|(state, rules)| {
        let new = Block::new(blocks.len());
        *blocks.entry((alive[state], rules)).or_insert(new)
    });
    Partition::new(block_of.collect())
}

/// The DFA with a state for each block, numbered breadth first.
fn quotient(dfa: &Dfa, partition: &Partition) -> Minimal {
    let mut numbers = IdVec::filled(None, partition.blocks().len());
    let mut originals: IdVec<DfaState, DfaState> = IdVec::new();
    let mut number = |state, originals: &mut IdVec<DfaState, DfaState>| {
        *numbers[partition.block_of(state)].get_or_insert_with(|| originals.push(state))
    };
    number(DfaState::DEAD, &mut originals);
    let starts = dfa.starts.iter().map(|&start| number(start, &mut originals)).collect();
    let (mut accepts, mut transitions) = (IdVec::new(), Vec::new());
    while let Some(&original) = originals.get(accepts.next_id()) {
        accepts.push(dfa.accepts[original].clone());
        transitions.extend(dfa.row(original).iter().map(|&next| number(next, &mut originals)));
    }
    let merged = |state| numbers[partition.block_of(state)].unwrap_or(DfaState::DEAD);
    Minimal {
        dfa: merge_classes(Dfa { classes: dfa.classes.clone(), starts, accepts, transitions }),
        merged_into: dfa.accepts.ids().map(merged).collect(),
    }
}

/// Joins the byte classes whose columns are equal.
fn merge_classes(dfa: Dfa) -> Dfa {
    let same = |one, other| dfa.live_states().all(|s| dfa.next(s, one) == dfa.next(s, other));
    // Comparing whole columns is slow, so a digest of each goes first.
    let mut digests = vec![0_u64; dfa.classes.len()];
    for state in dfa.live_states() {
        for (digest, target) in digests.iter_mut().zip(dfa.row(state)) {
            *digest = digest.wrapping_mul(0x0100_0000_01B3).wrapping_add(target.index() as u64);
        }
    }
    let mut kept: Vec<(ByteClass, ByteSet)> = Vec::new();
    for class in dfa.classes.ids() {
        let alike = |other: ByteClass| digests[other.index()] == digests[class.index()];
        match kept.iter_mut().find(|(other, _)| alike(*other) && same(*other, class)) {
            Some((_, bytes)) => *bytes = *bytes | dfa.classes.members(class),
            None => kept.push((class, dfa.classes.members(class))),
        }
    }
    if kept.len() == dfa.classes.len() {
        return dfa;
    }
    let mut transitions = Vec::with_capacity(dfa.len() * kept.len());
    for state in dfa.accepts.ids() {
        transitions.extend(kept.iter().map(|&(class, _)| dfa.next(state, class)));
    }
    let classes = ByteClasses::separating(kept.iter().map(|&(_, bytes)| bytes));
    Dfa { classes, transitions, ..dfa }
}

/// The edges into each live state.
struct Incoming {
    first: Vec<usize>,
    sources: Vec<DfaState>,
    classes: Vec<u8>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let mut first = vec![0; dfa.len() + 1];
        dfa.transitions.iter().for_each(|target| first[target.index()] += 1);
        first[DfaState::DEAD.index()] = 0;
        (1..first.len()).for_each(|state| first[state] += first[state - 1]);
        // Each entry now marks the end of its state's edges. Filling moves it to their start.
        let count = first[dfa.len()];
        let (mut sources, mut classes) = (vec![DfaState::DEAD; count], vec![0; count]);
        for source in dfa.live_states() {
            for (class, &target) in dfa.row(source).iter().enumerate() {
                if target != DfaState::DEAD {
                    first[target.index()] -= 1;
                    sources[first[target.index()]] = source;
                    classes[first[target.index()]] = class as u8;
                }
            }
        }
        Self { first, sources, classes }
    }

    fn edges(&self, target: DfaState) -> impl Iterator<Item = (DfaState, u8)> {
        let range = self.first[target.index()]..self.first[target.index() + 1];
        self.sources[range.clone()].iter().copied().zip(self.classes[range].iter().copied())
    }
}
