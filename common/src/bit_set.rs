//! Sets of typed indices, a bit for each.

use std::marker::PhantomData;

use fixedbitset::FixedBitSet;

use crate::index::Id;

/// A subset of the first `universe` values of `I`. Sets that meet must share their universe.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BitSet<I> {
    bits: FixedBitSet,
    index: PhantomData<fn(I)>,
}

impl<I: Id> BitSet<I> {
    pub fn new(universe: usize) -> Self {
        Self { bits: FixedBitSet::with_capacity(universe), index: PhantomData }
    }

    pub fn of(universe: usize, members: impl IntoIterator<Item = I>) -> Self {
        let mut set = Self::new(universe);
        set.bits.extend(members.into_iter().map(I::to_index));
        set
    }

    /// Adds `member`, and tells whether it was new.
    pub fn insert(&mut self, member: I) -> bool {
        !self.bits.put(member.to_index())
    }

    pub fn remove(&mut self, member: I) {
        self.bits.remove(member.to_index());
    }

    pub fn clear(&mut self) {
        self.bits.clear();
    }

    pub fn contains(&self, member: I) -> bool {
        self.bits.contains(member.to_index())
    }

    /// Adds the members of `other`, and tells whether any was new.
    pub fn union_with(&mut self, other: &Self) -> bool {
        let mut added = 0;
        for (mine, theirs) in self.bits.as_mut_slice().iter_mut().zip(other.bits.as_slice()) {
            added |= theirs & !*mine;
            *mine |= theirs;
        }
        added != 0
    }

    pub fn intersect_with(&mut self, other: &Self) {
        self.bits.intersect_with(&other.bits);
    }

    pub fn subtract(&mut self, other: &Self) {
        self.bits.difference_with(&other.bits);
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.bits.is_disjoint(&other.bits)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.bits.is_subset(&other.bits)
    }

    pub fn len(&self) -> usize {
        self.bits.count_ones(..)
    }

    pub fn is_empty(&self) -> bool {
        self.bits.is_clear()
    }

    /// The members in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = I> {
        self.bits.ones().map(I::from_index)
    }
}

impl<I: Id> std::fmt::Debug for BitSet<I> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}
