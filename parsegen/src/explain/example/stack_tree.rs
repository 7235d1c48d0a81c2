//! The stacks that can lie under one state, as a tree that is explored downwards on demand.
//!
//! A node stands for the symbols on top, and holds every state from which they lead to that state.
//! To keep them all at once spares a search the choice among predecessors.

use common::index::IdVec;
use common::index_type;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Paths;
use crate::grammar::{Nonterminal, Symbol};
use crate::lr::LrState;

index_type! {
    /// A place in a stack, with all the symbols above it.
    pub(super) struct Level;
}

impl Level {
    pub(super) const TOP: Self = Self::new(0);
}

pub(super) struct StackTree<'a> {
    paths: &'a Paths<'a>,
    levels: IdVec<Level, Place>,
    below: FxHashMap<(Level, Symbol), Option<Level>>,
    /// Many levels share their states, and so the answers about them.
    state_sets: IndexSet<Vec<LrState>, FxBuildHasher>,
    sets_below: FxHashMap<(usize, Symbol), Option<usize>>,
    awaited: FxHashMap<(usize, Nonterminal), bool>,
}

#[derive(Clone, Copy)]
struct Place {
    above: Level,
    depth: u32,
    states: usize,
}

impl<'a> StackTree<'a> {
    pub(super) fn new(paths: &'a Paths<'a>, top: LrState) -> Self {
        Self {
            paths,
            levels: vec![Place { above: Level::TOP, depth: 0, states: 0 }].into(),
            below: FxHashMap::default(),
            state_sets: IndexSet::from_iter([vec![top]]),
            sets_below: FxHashMap::default(),
            awaited: FxHashMap::default(),
        }
    }

    pub(super) fn depth(&self, level: Level) -> u32 {
        self.levels[level].depth
    }

    pub(super) fn states(&self, level: Level) -> &[LrState] {
        &self.state_sets[self.levels[level].states]
    }

    /// The level under `symbols`, if they can end at `level`.
    pub(super) fn under(&mut self, level: Level, symbols: &[Symbol]) -> Option<Level> {
        symbols.iter().rev().try_fold(level, |above, &symbol| {
            if let Some(&known) = self.below.get(&(above, symbol)) {
                return known;
            }
            let Place { depth, states, .. } = self.levels[above];
            let states = self.set_below(states, symbol);
            let level =
                states.map(|states| self.levels.push(Place { above, depth: depth + 1, states }));
            self.below.insert((above, symbol), level);
            level
        })
    }

    /// Whether a `symbol` can start at `level`.
    pub(super) fn awaits(&mut self, level: Level, symbol: Nonterminal) -> bool {
        let set = self.levels[level].states;
        let has_goto = |&state: &LrState| self.paths.awaits(state, symbol);
        let any = || self.state_sets[set].iter().any(has_goto);
        *self.awaited.entry((set, symbol)).or_insert_with(any)
    }

    /// Whether two levels lie in one stack.
    pub(super) fn agree(&self, mut one: Level, mut other: Level) -> bool {
        if self.depth(one) < self.depth(other) {
            std::mem::swap(&mut one, &mut other);
        }
        while self.depth(one) > self.depth(other) {
            one = self.levels[one].above;
        }
        one == other
    }

    fn set_below(&mut self, set: usize, symbol: Symbol) -> Option<usize> {
        *self.sets_below.entry((set, symbol)).or_insert_with(|| {
            let entered =
                |&&state: &&LrState| self.paths.state(state).accessing_symbol == Some(symbol);
            let tops = self.state_sets[set].iter().filter(entered);
            let mut states: Vec<LrState> =
                tops.flat_map(|&state| &self.paths.predecessors[state]).copied().collect();
            states.sort_unstable();
            (!states.is_empty()).then(|| self.state_sets.insert_full(states).0)
        })
    }
}
