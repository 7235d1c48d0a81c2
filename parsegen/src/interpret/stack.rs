//! Stacks that share their lower parts.
//!
//! A stack is a linked list, and to push makes a new stack without changing the old one. So to keep
//! the stack of every move, to try tokens out, or to follow two moves at once copies nothing.

use common::index::IdVec;
use common::index_type;

use crate::grammar::Symbol;
use crate::lr::{Item, LrState};

index_type! {
    /// A stack, by its top entry.
    pub(crate) struct Stack;
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    /// `None` under the start state.
    pub(crate) symbol: Option<Symbol>,
    pub(crate) role: Role,
    pub(crate) below: Option<Stack>,
    /// The number of entries under it.
    pub(crate) depth: u32,
}

/// What the parser knows of an entry beside its symbol.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Role {
    /// Bottom-up: the symbol has been read, and has led to this state.
    Read(LrState),
    /// Top-down: the symbol is still to be read. It stands after the dot of `item`, whose rule
    /// replaced the top of `parent`.
    Predicted { item: Item, parent: Option<Stack> },
}

impl Entry {
    /// `None` when parsing top-down.
    pub(crate) fn state(&self) -> Option<LrState> {
        match self.role {
            Role::Read(state) => Some(state),
            Role::Predicted { .. } => None,
        }
    }
}

/// The entries of all the stacks of one parse.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stacks {
    entries: IdVec<Stack, Entry>,
}

impl Stacks {
    pub(crate) fn top(&self, stack: Stack) -> &Entry {
        &self.entries[stack]
    }

    /// From the top down.
    pub(crate) fn entries(&self, stack: Stack) -> impl Iterator<Item = &Entry> {
        std::iter::successors(Some(self.top(stack)), |entry| Some(self.top(entry.below?)))
    }

    pub(super) fn push(
        &mut self,
        below: Option<Stack>,
        symbol: Option<Symbol>,
        role: Role,
    ) -> Stack {
        let depth = below.map_or(0, |below| self.top(below).depth + 1);
        self.entries.push(Entry { symbol, role, below, depth })
    }

    /// The stack under the top `count` entries, of which there must be more.
    pub(super) fn pop(&self, stack: Stack, count: usize) -> Stack {
        (0..count).fold(stack, |top, _| self.top(top).below.expect("the bottom stays"))
    }

    /// The number of entries, for [`Self::truncate`].
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// Frees the stacks that were made since there were `len` entries.
    pub(super) fn truncate(&mut self, len: usize) {
        self.entries.truncate(len);
    }

    /// Gives `stack` again. All others, parents too, are freed once they take most of the space.
    pub(super) fn keep_only(&mut self, stack: Stack) -> Stack {
        if self.entries.len() < 4 * self.top(stack).depth as usize + 1_000 {
            return stack;
        }
        let moved = |entry: &Entry| Entry {
            below: entry.depth.checked_sub(1).map(|depth| Stack::new(depth as usize)),
            role: match entry.role {
                Role::Predicted { item, .. } => Role::Predicted { item, parent: None },
                read @ Role::Read(_) => read,
            },
            ..*entry
        };
        let mut entries: Vec<Entry> = self.entries(stack).map(moved).collect();
        entries.reverse();
        self.entries = entries.into();
        Stack::new(self.entries.len() - 1)
    }
}
