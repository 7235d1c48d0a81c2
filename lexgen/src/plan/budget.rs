//! Chooses the blocks that become code, the likeliest first, until the budget is spent.
//!
//! There is no input to profile, so the *heat* of a block is a guess: each chosen block hands its own
//! on to its targets, by how common the bytes of each edge are in text, and in part evenly, since a
//! rule is written because its tokens occur. Only targets of chosen blocks can be chosen, so the
//! code is all in one piece.

use std::collections::BinaryHeap;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::drafts::{Draft, Drafter, Place};
use crate::regex::ByteSet;

/// The heat of all entries together.
const ALL_HEAT: u64 = 1 << 44;

#[derive(Clone, Copy, Default)]
struct Candidate {
    heat: u64,
    /// The edges to it from chosen blocks.
    edges: usize,
}

/// The chosen blocks. Each of `entries` has a weight, and is chosen for nothing: without a chosen
/// target it needs no code.
pub(super) fn choose(
    drafter: &mut Drafter<'_>,
    entries: &[(Place, u64)],
    budget: usize,
) -> IndexMap<Place, Draft> {
    let total: u64 = entries.iter().map(|(_, weight)| weight).sum();
    let mut candidates: FxHashMap<Place, Candidate> = FxHashMap::default();
    for &(place, weight) in entries {
        candidates.entry(place).or_default().heat += ALL_HEAT / total * weight;
    }
    let mut queue: BinaryHeap<_> = candidates.iter().map(|(&place, it)| (it.heat, place)).collect();
    let (mut chosen, mut spent) = (IndexMap::new(), 0);
    while let Some((_, place)) = queue.pop() {
        if chosen.contains_key(&place) {
            continue;
        }
        let (draft, Candidate { heat, edges }) = (drafter.draft(place), candidates[&place]);
        let targets = || draft.edges.iter().filter_map(|&(bytes, target)| Some((bytes, target?)));
        spent += edges + targets().filter(|(_, target)| chosen.contains_key(target)).count();
        spent += usize::from(!matches!(place, Place::Entry(_)));
        if spent > budget {
            break;
        }
        // A state that accepts nothing is seldom left for want of an edge.
        let heat = if draft.accepts.is_some() { heat / 2 } else { heat / 8 * 7 };
        let all: u64 = draft.edges.iter().map(|&(bytes, _)| frequency(bytes)).sum();
        for (bytes, target) in targets() {
            let candidate = candidates.entry(target).or_default();
            candidate.heat +=
                heat / 2 / draft.edges.len() as u64 + heat / 2 / all * frequency(bytes);
            candidate.edges += 1;
            queue.push((candidate.heat, target));
        }
        chosen.insert(place, draft);
    }
    chosen
}

/// Roughly how many of 10,000 bytes of source text are among `bytes`. It is never zero.
fn frequency(bytes: ByteSet) -> u64 {
    let of_byte = |byte| match byte {
        b' ' => 1800,
        b'\n' => 300,
        b'a'..=b'z' => 170,
        b'\t' | b'!'..=b'~' => 50,
        _ => 0,
    };
    1 + bytes.iter().map(of_byte).sum::<u64>()
}
