//! Orders the blocks of a plan so that Rust, which has no `goto`, can jump between them.
//!
//! A jump forwards leaves labelled braces, and a jump backwards continues a loop. So the blocks
//! are put in topological order, each strongly connected component as one loop. With the edges to
//! its entries cut, a component is ordered in the same way (Bourdoncle, "Efficient chaotic
//! iteration strategies with widenings", 1993). A loop with several entries chooses one by a
//! variable. A piece to which only one jump leads is written in the place of that jump.
//!
//! ```text
//! 1 → 2, 1 → 3, 2 → 3, 3 → 4, 4 → 3      'to_3: { 1 { 2 } }  'loop_3: loop { 3 { 4 } }
//! ```

use common::index::IdVec;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::plan::BlockId;

/// For each block, the target of each jump in its code.
pub(super) type Jumps = IdVec<BlockId, Vec<BlockId>>;

/// rustc recurses on nested braces. Past this depth, one flat loop takes all blocks.
const MOST_LABELS: usize = 400;
/// Deeper loops are made flat inside, which also bounds the time spent here.
const MOST_LOOPS: usize = 8;
/// A piece is not written in place below this depth, so that lines stay readable.
const MOST_INLINED: usize = 12;

#[derive(Debug)]
pub(super) struct Piece {
    /// The blocks at which it is entered: a single one, unless it is a loop.
    pub entries: Vec<BlockId>,
    /// The pieces of a loop, in order. Each entry is one of them.
    pub body: Vec<Piece>,
    /// It is written in the place of the only jump to it.
    pub in_place: bool,
}

/// The pieces for all blocks that `starts` lead to, in an order in which all jumps go forwards.
pub(super) fn arrange(jumps: &Jumps, starts: &[BlockId]) -> Vec<Piece> {
    let pieces = Region { jumps, members: None, cut: &[], loops: 0 }.arrange(starts);
    if labels(&pieces) <= MOST_LABELS {
        return pieces;
    }
    let mut entries = Vec::new();
    collect_blocks(&pieces, &mut entries);
    vec![flat_loop(entries)]
}

fn labels(pieces: &[Piece]) -> usize {
    pieces.iter().map(|piece| usize::from(!piece.in_place) + labels(&piece.body)).sum()
}

fn collect_blocks(pieces: &[Piece], blocks: &mut Vec<BlockId>) {
    for piece in pieces {
        match &piece.body[..] {
            [] => blocks.push(piece.entries[0]),
            body => collect_blocks(body, blocks),
        }
    }
}

/// A loop that every jump goes round.
fn flat_loop(entries: Vec<BlockId>) -> Piece {
    let alone = |&block| Piece { entries: vec![block], body: Vec::new(), in_place: true };
    Piece { body: entries.iter().map(alone).collect(), entries, in_place: false }
}

/// The whole automaton, or the inside of a loop.
struct Region<'a> {
    jumps: &'a Jumps,
    members: Option<&'a FxHashSet<BlockId>>,
    /// The loop's entries, in ascending order. Jumps to them go round the loop.
    cut: &'a [BlockId],
    loops: usize,
}

impl Region<'_> {
    fn arrange(&self, starts: &[BlockId]) -> Vec<Piece> {
        let components = self.components(starts);
        let home: FxHashMap<BlockId, usize> = (components.iter().enumerate())
            .flat_map(|(index, blocks)| blocks.iter().map(move |&block| (block, index)))
            .collect();
        // For each component, the jumps into it: their target, and how deep they are written.
        let mut arrivals: Vec<Vec<(BlockId, usize)>> = vec![Vec::new(); components.len()];
        starts.iter().for_each(|&start| arrivals[home[&start]].push((start, 0)));
        let mut pieces = Vec::new();
        for (index, blocks) in components.iter().enumerate() {
            let depth = match arrivals[index][..] {
                [(_, depth)] if depth < MOST_INLINED => depth + 1,
                _ => 0,
            };
            let mut is_loop = false;
            for target in blocks.iter().flat_map(|&block| self.targets(block)) {
                is_loop |= home[&target] == index;
                if home[&target] != index {
                    arrivals[home[&target]].push((target, depth));
                }
            }
            let mut entries: Vec<BlockId> = arrivals[index].iter().map(|&(to, _)| to).collect();
            entries.sort_unstable();
            entries.dedup();
            let piece = match is_loop {
                false => Piece { entries, body: Vec::new(), in_place: false },
                true => self.arrange_loop(blocks, entries),
            };
            pieces.push(Piece { in_place: depth > 0, ..piece });
        }
        pieces
    }

    fn arrange_loop(&self, blocks: &[BlockId], entries: Vec<BlockId>) -> Piece {
        if self.loops == MOST_LOOPS {
            return flat_loop(blocks.to_vec());
        }
        let members = blocks.iter().copied().collect();
        let inside =
            Region { members: Some(&members), cut: &entries, loops: self.loops + 1, ..*self };
        Piece { body: inside.arrange(&entries), entries, in_place: false }
    }

    fn targets(&self, block: BlockId) -> impl Iterator<Item = BlockId> {
        self.jumps[block].iter().copied().filter(|target| {
            self.members.is_none_or(|members| members.contains(target))
                && self.cut.binary_search(target).is_err()
        })
    }

    /// The strongly connected components in topological order, by Kosaraju's two searches.
    fn components(&self, starts: &[BlockId]) -> Vec<Vec<BlockId>> {
        let mut sources: FxHashMap<BlockId, Vec<BlockId>> = FxHashMap::default();
        let (mut finished, mut open) = (Vec::new(), FxHashSet::default());
        for &start in starts {
            let mut path = Vec::from_iter(open.insert(start).then(|| (start, self.targets(start))));
            while let Some((block, targets)) = path.last_mut() {
                let Some(target) = targets.next() else {
                    finished.extend(path.pop().map(|(block, _)| block));
                    continue;
                };
                sources.entry(target).or_default().push(*block);
                if open.insert(target) {
                    path.push((target, self.targets(target)));
                }
            }
        }
        let mut components = Vec::new();
        for &root in finished.iter().rev() {
            let mut component = Vec::from_iter(open.take(&root));
            let mut searched = 0;
            while let Some(block) = component.get(searched) {
                let before = sources.remove(block).unwrap_or_default();
                component.extend(before.iter().filter_map(|source| open.take(source)));
                searched += 1;
            }
            components.extend((!component.is_empty()).then_some(component));
        }
        components
    }
}
