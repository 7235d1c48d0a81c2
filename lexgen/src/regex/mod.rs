//! Regular expressions over bytes, and the reader of flex's notation for them.
//!
//! By the time a pattern is a [`Regex`], definitions are expanded, case is folded and Unicode
//! characters are UTF-8 sequences. No later stage knows of any of these.

mod byte_set;
mod captures;
mod characters;
mod quoting;
mod reader;
mod rule_set;
pub(crate) mod spelling;
pub(crate) mod terms;

pub(crate) use byte_set::ByteSet;
pub(crate) use characters::Alphabet;
pub(crate) use quoting::{oddness, plainest, quoted};
pub(crate) use reader::{
    DEFINING_SIGNS, Definition, Definitions, Dialect, PatternReader, is_name_byte,
};
pub(crate) use rule_set::{Overflow, RuleId, RuleSet};

common::index_type! {
    /// A named capture, by its place in [`Pattern::captures`].
    pub(crate) struct CaptureId;
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Regex {
    /// The empty word, ε.
    Empty,
    /// One byte of a set. With the empty set, it matches nothing.
    Byte(ByteSet),
    Concatenation(Vec<Regex>),
    Alternation(Vec<Regex>),
    /// `r*` is `{0,}`, `r+` is `{1,}` and `r?` is `{0,1}`.
    Repetition {
        body: Box<Regex>,
        min: u32,
        max: Option<u32>,
    },
    /// Every string of bytes that the operand does not match.
    Complement(Box<Regex>),
    Intersection(Vec<Regex>),
    /// The operand's matches that have no shorter match as a prefix. "Up to `r`" is the shortest
    /// of anything followed by `r`.
    Shortest(Box<Regex>),
    /// Matches what its operand does.
    Capture(CaptureId, Box<Regex>),
}

/// All that stands left of a rule's action, but for the start conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pattern {
    /// It opens with `^`.
    pub at_line_start: bool,
    /// What becomes the token's text.
    pub head: Regex,
    /// What must follow: the `s` of `r/s`, or the newline of `r$`.
    pub tail: Option<Regex>,
    /// The names of the captures, which are all in the head.
    pub captures: common::index::IdVec<CaptureId, Capture>,
}

/// A name that `(?<name>r)` gives to a part of the match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Capture {
    /// An identifier of both C and Rust.
    pub name: String,
    /// Some match of the rule leaves it unset, as in `a(?<x>b)?`.
    pub optional: bool,
}

impl From<Regex> for Pattern {
    fn from(head: Regex) -> Self {
        Self { at_line_start: false, head, tail: None, captures: Default::default() }
    }
}

impl Regex {
    /// The `parts` under an `operator`, or the only one by itself.
    fn joined(mut parts: Vec<Self>, operator: fn(Vec<Self>) -> Self) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { operator(parts) }
    }

    /// The number of nodes.
    fn size(&self) -> usize {
        1 + self.parts().iter().map(Self::size).sum::<usize>()
    }

    /// The direct operands.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Empty | Self::Byte(_) => &[],
            Self::Concatenation(parts) | Self::Alternation(parts) | Self::Intersection(parts) => {
                parts
            }
            Self::Repetition { body, .. }
            | Self::Complement(body)
            | Self::Shortest(body)
            | Self::Capture(_, body) => std::slice::from_ref(body),
        }
    }

    /// Whether it matches the empty word.
    pub fn is_nullable(&self) -> bool {
        match self {
            Self::Empty | Self::Repetition { min: 0, .. } => true,
            Self::Byte(_) => false,
            Self::Alternation(parts) => parts.iter().any(Self::is_nullable),
            Self::Complement(body) => !body.is_nullable(),
            _ => self.parts().iter().all(Self::is_nullable),
        }
    }

    /// The length in bytes that all matches have, if the form of the expression shows one.
    pub fn fixed_len(&self) -> Option<usize> {
        match self {
            Self::Empty => Some(0),
            Self::Byte(_) => Some(1),
            Self::Concatenation(parts) => {
                parts.iter().try_fold(0_usize, |len, part| len.checked_add(part.fixed_len()?))
            }
            Self::Alternation(parts) => {
                let len = parts.first()?.fixed_len()?;
                parts[1..].iter().all(|part| part.fixed_len() == Some(len)).then_some(len)
            }
            Self::Repetition { body, min, max } if *max == Some(*min) => {
                body.fixed_len()?.checked_mul(*min as usize)
            }
            Self::Repetition { .. } | Self::Complement(_) => None,
            Self::Intersection(parts) => parts.iter().find_map(Self::fixed_len),
            Self::Shortest(body) | Self::Capture(_, body) => body.fixed_len(),
        }
    }

    /// A superset of the bytes that occur in matches. It tells whether a rule can hold a newline.
    pub fn bytes(&self) -> ByteSet {
        let of_parts = self.parts().iter().map(Self::bytes);
        match self {
            Self::Byte(set) => *set,
            Self::Complement(_) => ByteSet::ALL,
            Self::Intersection(_) => of_parts.fold(ByteSet::ALL, |all, set| all & set),
            _ => of_parts.fold(ByteSet::EMPTY, |all, set| all | set),
        }
    }
}

/// One end of a capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Mark {
    Start(CaptureId),
    End(CaptureId),
}

impl Mark {
    /// Its place in an array with a start and an end for each capture.
    pub fn slot(self) -> usize {
        match self {
            Self::Start(capture) => 2 * capture.index(),
            Self::End(capture) => 2 * capture.index() + 1,
        }
    }
}
