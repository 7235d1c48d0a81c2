//! Bounds a search by its steps, not by the clock, so that a report is the same on every run.

use std::cell::Cell;

/// The steps that are left.
#[derive(Debug)]
pub(super) struct Budget(usize);

/// A search ran out of steps, and so proves nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct OutOfSteps;

impl Budget {
    pub(super) fn new(steps: usize) -> Self {
        Self(steps)
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), OutOfSteps> {
        let left = self.0.checked_sub(steps);
        self.0 = left.unwrap_or(0);
        left.map(drop).ok_or(OutOfSteps)
    }

    pub(super) fn is_spent(&self) -> bool {
        self.0 == 0
    }

    /// Runs `search` on at most `most` of the steps.
    pub(super) fn lend<T>(&mut self, most: usize, search: impl FnOnce(&mut Self) -> T) -> T {
        let lent = most.min(self.0);
        let mut loan = Self(lent);
        let outcome = search(&mut loan);
        self.0 -= lent - loan.0;
        outcome
    }
}

/// Bounds the size of examples. Each begins at the start symbol, so a grammar of `n` rules can have
/// `n` conflicts with examples of `n` symbols. Those of a usual size take no room.
#[derive(Debug, Default)]
pub(super) struct Room {
    taken: Cell<usize>,
}

impl Room {
    /// In the symbols of a stack, or the nodes of a tree.
    pub(super) const USUAL_SIZE: usize = 200;
    const CAPACITY: usize = 200_000;

    pub(super) fn take(&self, size: usize) {
        if size > Self::USUAL_SIZE {
            self.taken.set(self.taken.get() + size);
        }
    }

    pub(super) fn is_full(&self) -> bool {
        self.taken.get() > Self::CAPACITY
    }
}
