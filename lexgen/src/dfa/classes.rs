//! Byte classes: bytes that no edge tells apart share a column of the transition table.
//!
//! The classes are the coarsest partition of the bytes in which each given set is a union of
//! classes. `[a-z]` and `[aeiou]` give three: the vowels, the other letters, and all else.

use common::index::IdVec;
use common::index_type;

use crate::regex::ByteSet;

index_type! {
    /// Classes are numbered in the order of their least bytes, so NUL is in class 0.
    pub(crate) struct ByteClass;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ByteClasses {
    /// Boxed, since DFAs are passed by value through the recursion over nested operators.
    of_byte: Box<[u8; 256]>,
    members: IdVec<ByteClass, ByteSet>,
}

impl ByteClasses {
    /// The fewest classes that keep each of `sets` apart from the other bytes.
    pub fn separating(sets: impl IntoIterator<Item = ByteSet>) -> Self {
        let mut members = vec![ByteSet::ALL];
        sets.into_iter().for_each(|set| set.refine(&mut members));
        members.sort_by_key(|class| class.iter().next());
        let mut of_byte = Box::new([0; 256]);
        for (class, bytes) in members.iter().enumerate() {
            bytes.iter().for_each(|byte| of_byte[usize::from(byte)] = class as u8);
        }
        Self { of_byte, members: members.into() }
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = ByteClass> + Clone + use<> {
        self.members.ids()
    }

    pub fn of(&self, byte: u8) -> ByteClass {
        ByteClass::new(self.of_byte[usize::from(byte)].into())
    }

    pub fn members(&self, class: ByteClass) -> ByteSet {
        self.members[class]
    }

    /// The least byte of `class`.
    pub fn representative(&self, class: ByteClass) -> u8 {
        self.members[class].iter().next().unwrap_or_default()
    }
}
