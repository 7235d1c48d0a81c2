//! A partition of a DFA's states that splits in time proportional to the states named.
//!
//! All states lie in one array, those of a block side by side. To split, the named states are
//! swapped to the front of their block, and a border is drawn behind them.

use common::index::IdVec;
use common::index_type;

use super::DfaState;

index_type! {
    pub(super) struct Block;
}

pub(super) struct Partition {
    states: Vec<DfaState>,
    place_of: IdVec<DfaState, usize>,
    block_of: IdVec<DfaState, Block>,
    extents: IdVec<Block, Extent>,
    touched: Vec<Block>,
}

/// A block's part of the array. The states before `border` were named in the current split.
#[derive(Clone, Copy)]
struct Extent {
    start: usize,
    border: usize,
    end: usize,
}

impl Extent {
    fn new(start: usize, end: usize) -> Self {
        Self { start, border: start, end }
    }
}

impl Partition {
    /// The blocks must be numbered from 0, without gaps.
    pub fn new(block_of: IdVec<DfaState, Block>) -> Self {
        let mut states: Vec<DfaState> = block_of.ids().collect();
        states.sort_by_key(|&state| block_of[state]);
        let mut place_of = IdVec::filled(0, states.len());
        states.iter().enumerate().for_each(|(place, &state)| place_of[state] = place);
        let blocks = states.chunk_by(|&one, &other| block_of[one] == block_of[other]);
        let extent =
            |block: &[DfaState]| Extent::new(place_of[block[0]], place_of[block[0]] + block.len());
        let extents = blocks.map(extent).collect();
        Self { states, place_of, block_of, extents, touched: Vec::new() }
    }

    pub fn blocks(&self) -> impl ExactSizeIterator<Item = Block> + use<> {
        self.extents.ids()
    }

    pub fn block_of(&self, state: DfaState) -> Block {
        self.block_of[state]
    }

    pub fn members(&self, block: Block) -> &[DfaState] {
        &self.states[self.extents[block].start..self.extents[block].end]
    }

    /// Parts the `named` states, which are distinct, from the others of their blocks. The smaller
    /// half of each block that splits is a new block, and goes to `on_new`.
    pub fn split(&mut self, named: impl Iterator<Item = DfaState>, mut on_new: impl FnMut(Block)) {
        named.for_each(|state| self.move_to_front(state));
        while let Some(block) = self.touched.pop() {
            let Extent { start, border, end } = self.extents[block];
            let (front, back) = (Extent::new(start, border), Extent::new(border, end));
            let (small, large) =
                if border - start < end - border { (front, back) } else { (back, front) };
            self.extents[block] = large;
            if small.start < small.end {
                let new = self.extents.push(small);
                self.states[small.start..small.end].iter().for_each(|&s| self.block_of[s] = new);
                on_new(new);
            }
        }
    }

    fn move_to_front(&mut self, state: DfaState) {
        let block = self.block_of[state];
        let extent = &mut self.extents[block];
        if extent.end - extent.start == 1 {
            return;
        }
        if extent.border == extent.start {
            self.touched.push(block);
        }
        let (place, displaced) = (self.place_of[state], self.states[extent.border]);
        self.states.swap(place, extent.border);
        self.place_of[displaced] = place;
        self.place_of[state] = extent.border;
        extent.border += 1;
    }
}
