//! Minimisation in rounds (Moore, "Gedanken-experiments on sequential machines", 1956), which is
//! how people do it by hand. It is slower than Hopcroft's, and finds the same classes.
//!
//! After round `n`, two states share a block if no word of up to `n` bytes tells them apart.
//!
//! ```text
//! 1 -a-> 2 -a-> 3 -a-> 3, and 3 accepts:      round 0  {1,2} {3}      round 1  {1} {2} {3}
//! ```

use common::index::IdVec;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Dfa, DfaState};
use crate::regex::ByteSet;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Round {
    /// In the order of their first states.
    pub blocks: Vec<Vec<DfaState>>,
    /// The bytes on which the states of some block of the round before went to different blocks.
    pub told_apart_by: ByteSet,
}

/// Every round that changes something, from round 0. The dead state takes part, as the last state,
/// if a byte that some state can read leads to it from another.
pub(crate) fn rounds(dfa: &Dfa) -> impl Iterator<Item = Round> {
    let leads_to_dead =
        |class| dfa.live_states().filter(move |&it| dfa.next(it, class) == DfaState::DEAD);
    let alphabet: Vec<_> =
        dfa.classes.ids().filter(|&class| leads_to_dead(class).count() < dfa.len() - 1).collect();
    let is_partial = alphabet.iter().any(|&class| leads_to_dead(class).next().is_some());
    let states: Vec<_> = dfa.live_states().chain(is_partial.then_some(DfaState::DEAD)).collect();

    let first = Round {
        blocks: group(&states, |state| &dfa.accepts[state]),
        told_apart_by: ByteSet::EMPTY,
    };
    std::iter::successors(Some(first), move |before| {
        let mut block_of = IdVec::<DfaState, usize>::filled(0, dfa.len());
        for (index, block) in before.blocks.iter().enumerate() {
            block.iter().for_each(|&state| block_of[state] = index);
        }
        let target = |state, class| block_of[dfa.next(state, class)];
        let splits = |class| {
            let mut pairs = before.blocks.iter().flat_map(|block| block.windows(2));
            pairs.any(|pair| target(pair[0], class) != target(pair[1], class))
        };
        let telling: Vec<_> = alphabet.iter().copied().filter(|&class| splits(class)).collect();
        let behaviour = |state| {
            (block_of[state], telling.iter().map(|&class| target(state, class)).collect::<Vec<_>>())
        };
        let told_apart_by =
            telling.iter().flat_map(|&class| dfa.classes.members(class).iter()).collect();
        (!telling.is_empty()).then(|| Round { blocks: group(&states, behaviour), told_apart_by })
    })
}

fn group<Key: Eq + std::hash::Hash>(
    states: &[DfaState],
    key: impl Fn(DfaState) -> Key,
) -> Vec<Vec<DfaState>> {
    let mut blocks = IndexMap::<Key, Vec<DfaState>, FxBuildHasher>::default();
    states.iter().for_each(|&state| blocks.entry(key(state)).or_default().push(state));
    blocks.into_values().collect()
}
