//! Sets of typed indices, a bit for each.
//!
//! A grammar has a set of tokens for each of its states, so with very many tokens the bits would
//! grow with the square of its size. A set of a large universe is therefore a sorted list for as long
//! as it has few members.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use fixedbitset::FixedBitSet;

use crate::index::Id;

/// Up to this size, a universe always has bits. Real grammars have fewer tokens.
const LARGEST_SMALL_UNIVERSE: usize = 2_048;
/// The most members of a list.
const LONGEST_LIST: usize = 32;

/// A subset of the first `universe` values of `I`. Sets that meet must share their universe.
#[derive(Clone)]
pub struct BitSet<I> {
    universe: usize,
    /// Has no room while the members are in `list`.
    bits: FixedBitSet,
    list: Vec<usize>,
    index: PhantomData<fn(I)>,
}

impl<I: Id> BitSet<I> {
    pub fn new(universe: usize) -> Self {
        let room = if universe <= LARGEST_SMALL_UNIVERSE { universe } else { 0 };
        let bits = FixedBitSet::with_capacity(room);
        Self { universe, bits, list: Vec::new(), index: PhantomData }
    }

    pub fn of(universe: usize, members: impl IntoIterator<Item = I>) -> Self {
        let mut set = Self::new(universe);
        for member in members {
            set.insert(member);
        }
        set
    }

    /// Adds `member`, and tells whether it was new.
    pub fn insert(&mut self, member: I) -> bool {
        let index = member.to_index();
        if !self.is_list() {
            return !self.bits.put(index);
        }
        let Err(place) = self.list.binary_search(&index) else { return false };
        self.list.insert(place, index);
        if self.list.len() > LONGEST_LIST {
            self.turn_to_bits();
        }
        true
    }

    pub fn remove(&mut self, member: I) {
        match self.is_list() {
            true => self.list.retain(|&index| index != member.to_index()),
            false => self.bits.remove(member.to_index()),
        }
    }

    pub fn clear(&mut self) {
        match self.universe {
            ..=LARGEST_SMALL_UNIVERSE => self.bits.clear(),
            universe => *self = Self::new(universe),
        }
    }

    pub fn contains(&self, member: I) -> bool {
        self.bits.contains(member.to_index()) || self.list.binary_search(&member.to_index()).is_ok()
    }

    /// Adds the members of `other`, and tells whether any was new.
    pub fn union_with(&mut self, other: &Self) -> bool {
        if other.is_list() {
            return other.iter().fold(false, |added, member| self.insert(member) | added);
        }
        if self.is_list() {
            self.turn_to_bits();
        }
        let mut added = 0;
        for (mine, theirs) in self.bits.as_mut_slice().iter_mut().zip(other.bits.as_slice()) {
            added |= theirs & !*mine;
            *mine |= theirs;
        }
        added != 0
    }

    pub fn intersect_with(&mut self, other: &Self) {
        match self.list_first(other) {
            Some((list, set)) => {
                *self = Self::of(self.universe, list.iter().filter(|&it| set.contains(it)));
            }
            None => self.bits.intersect_with(&other.bits),
        }
    }

    pub fn subtract(&mut self, other: &Self) {
        if self.is_list() {
            self.list.retain(|&index| !other.contains(I::from_index(index)));
        } else if other.is_list() {
            other.iter().for_each(|member| self.remove(member));
        } else {
            self.bits.difference_with(&other.bits);
        }
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        match self.list_first(other) {
            Some((list, set)) => !list.iter().any(|member| set.contains(member)),
            None => self.bits.is_disjoint(&other.bits),
        }
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        match self.list_first(other) {
            Some(_) => self.iter().all(|member| other.contains(member)),
            None => self.bits.is_subset(&other.bits),
        }
    }

    pub fn len(&self) -> usize {
        self.list.len() + self.bits.count_ones(..)
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty() && self.bits.is_clear()
    }

    /// The members in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = I> {
        self.list.iter().copied().chain(self.bits.ones()).map(I::from_index)
    }

    fn is_list(&self) -> bool {
        self.bits.len() < self.universe
    }

    /// Both sets, the first being a list. `None` if both have bits.
    fn list_first<'a>(&'a self, other: &'a Self) -> Option<(&'a Self, &'a Self)> {
        [(self, other), (other, self)].into_iter().find(|(first, _)| first.is_list())
    }

    fn turn_to_bits(&mut self) {
        self.bits.grow(self.universe);
        self.bits.extend(std::mem::take(&mut self.list));
    }
}

impl<I: Id> PartialEq for BitSet<I> {
    fn eq(&self, other: &Self) -> bool {
        match self.list_first(other) {
            Some(_) => self.iter().map(I::to_index).eq(other.iter().map(I::to_index)),
            None => self.bits == other.bits,
        }
    }
}

impl<I: Id> Eq for BitSet<I> {}

impl<I: Id> Hash for BitSet<I> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        match self.universe {
            ..=LARGEST_SMALL_UNIVERSE => self.bits.hash(hasher),
            _ => self.iter().for_each(|member| member.to_index().hash(hasher)),
        }
    }
}

impl<I: Id> std::fmt::Debug for BitSet<I> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::hash::BuildHasher;

    use rustc_hash::FxBuildHasher;

    use super::*;

    crate::index_type! {
        struct Member;
    }

    #[test]
    fn lists_and_bits_are_the_same_sets() {
        let mut dice = fastrand::Rng::with_seed(1);
        for round in 0..2_000 {
            let universe = [100, LARGEST_SMALL_UNIVERSE + 1][round % 2];
            let mut random = || -> BTreeSet<Member> {
                let most = [2, 3 * LONGEST_LIST][dice.usize(..2)];
                (0..dice.usize(..most)).map(|_| Member::new(dice.usize(..100))).collect()
            };
            let set = |model: &BTreeSet<Member>| BitSet::of(universe, model.iter().copied());
            let check = |actual: &BitSet<Member>, model: BTreeSet<Member>| {
                assert!(actual.iter().eq(model.iter().copied()));
                assert!(
                    (0..100).map(Member::new).all(|it| actual.contains(it) == model.contains(&it))
                );
                assert_eq!((actual.len(), actual.is_empty()), (model.len(), model.is_empty()));
                assert_eq!(*actual, set(&model));
                assert_eq!(FxBuildHasher.hash_one(actual), FxBuildHasher.hash_one(set(&model)));
            };
            let (one, other) = (random(), random());
            assert_eq!(set(&one).is_disjoint(&set(&other)), one.is_disjoint(&other));
            assert_eq!(set(&one).is_subset(&set(&other)), one.is_subset(&other));
            let [mut union, mut intersection, mut difference] = [(); 3].map(|()| set(&one));
            assert_eq!(union.union_with(&set(&other)), !other.is_subset(&one));
            intersection.intersect_with(&set(&other));
            difference.subtract(&set(&other));
            check(&union, &one | &other);
            check(&intersection, &one & &other);
            check(&difference, &one - &other);
            union.clear();
            check(&union, BTreeSet::new());
        }
    }
}
