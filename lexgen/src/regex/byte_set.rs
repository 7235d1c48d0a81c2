//! Sets of bytes: the alphabet's side of every automaton.

use std::fmt;
use std::ops::{BitAnd, BitOr, Not, RangeInclusive, Sub};

/// A set of bytes. `|`, `&`, `-` and `!` are union, intersection, difference and complement.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ByteSet([u64; 4]);

impl ByteSet {
    pub const EMPTY: Self = Self([0; 4]);
    pub const ALL: Self = Self([u64::MAX; 4]);

    pub fn single(byte: u8) -> Self {
        let mut set = Self::EMPTY;
        set.insert(byte);
        set
    }

    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte / 64)] |= 1 << (byte % 64);
    }

    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte / 64)] >> (byte % 64) & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Splits each of the `blocks` that lies partly inside this set and partly outside.
    pub fn refine(self, blocks: &mut Vec<Self>) {
        for block in 0..blocks.len() {
            let (inside, outside) = (blocks[block] & self, blocks[block] - self);
            if !inside.is_empty() && !outside.is_empty() {
                blocks[block] = inside;
                blocks.push(outside);
            }
        }
    }

    /// The members in ascending order.
    pub fn iter(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let (index, word) = self.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
            let bit = word.trailing_zeros();
            *word &= *word - 1;
            Some(index as u8 * 64 + bit as u8)
        })
    }

    /// The longest runs of consecutive members, in ascending order.
    pub fn ranges(self) -> impl Iterator<Item = RangeInclusive<u8>> {
        let mut bytes = self.iter().peekable();
        std::iter::from_fn(move || {
            let first = bytes.next()?;
            let mut last = first;
            while let Some(next) = bytes.next_if(|&next| next - 1 == last) {
                last = next;
            }
            Some(first..=last)
        })
    }
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<Bytes: IntoIterator<Item = u8>>(bytes: Bytes) -> Self {
        let mut set = Self::EMPTY;
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}

impl BitOr for ByteSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl BitAnd for ByteSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl Sub for ByteSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self & !other
    }
}

impl Not for ByteSet {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

/// As a pattern spells it: `a`, `\n`, `[0-9a-f]`, `[^"]`.
impl fmt::Display for ByteSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spell = |byte: u8, special: &[u8]| match byte {
            _ if special.contains(&byte) => format!("\\{}", char::from(byte)),
            b'"' | b'\'' => char::from(byte).to_string(),
            _ => byte.escape_ascii().to_string(),
        };
        if let (1, Some(byte)) = (self.len(), self.iter().find(|&byte| byte != b' ')) {
            return formatter.write_str(&spell(byte, b""));
        }
        let negated = self.len() > 128 && *self != Self::ALL;
        formatter.write_str(if negated { "[^" } else { "[" })?;
        for range in if negated { !*self } else { *self }.ranges() {
            let [first, last] = [*range.start(), *range.end()].map(|byte| spell(byte, b"]^-"));
            match range.len() {
                1 => write!(formatter, "{first}")?,
                2 => write!(formatter, "{first}{last}")?,
                _ => write!(formatter, "{first}-{last}")?,
            }
        }
        formatter.write_str("]")
    }
}

impl fmt::Debug for ByteSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
