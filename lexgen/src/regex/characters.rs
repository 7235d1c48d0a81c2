//! Sets of characters, and their translation into expressions over bytes.
//!
//! In a Unicode scanner, a set becomes a tree of UTF-8 sequences. Sequences share their first
//! bytes, and first bytes with the same continuation share that:
//!
//! ```text
//! [aäöĤĶ]   becomes   a | [\xC3\xC4][\xA4\xB6]
//! ```

use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};
use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

use super::{ByteSet, Regex};

/// In the alphabet of bytes, the characters up to U+00FF stand for the bytes.
pub(super) type CharacterSet = ClassUnicode;

/// What one `.` matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Alphabet {
    Bytes,
    Unicode,
}

impl Alphabet {
    /// Any one character, a newline too.
    pub fn any(self) -> Regex {
        self.one_of(&self.all_but(&CharacterSet::empty()))
    }

    pub(super) fn all_but(self, excluded: &CharacterSet) -> CharacterSet {
        let mut set = range('\0', if self == Self::Bytes { '\u{FF}' } else { char::MAX });
        set.difference(excluded);
        set
    }

    pub(super) fn one_of(self, set: &CharacterSet) -> Regex {
        if self == Self::Bytes || set.is_ascii() {
            let bytes = set.iter().flat_map(|range| range.start() as u8..=range.end() as u8);
            return Regex::Byte(bytes.collect());
        }
        let sequences = set.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
        let sequences: Vec<_> = sequences.collect();
        sequence_tree(&sequences.iter().map(|sequence| sequence.as_slice()).collect::<Vec<_>>())
    }

    /// Adds the other cases of the letters in `set`. Bytes have a case only if they are ASCII.
    pub(super) fn fold_case(self, set: &mut CharacterSet) {
        if self == Self::Unicode {
            // Folding visits every member, and a set may have a million.
            static CASED: LazyLock<CharacterSet> =
                LazyLock::new(|| unicode_property("Cased").expect("Unicode has this property"));
            let mut letters = set.clone();
            letters.intersect(&CASED);
            // A new set, since the intersection may claim to be folded already.
            let mut letters = CharacterSet::new(letters.iter().copied());
            letters.case_fold_simple();
            return set.union(&letters);
        }
        let others =
            members(set).filter_map(other_ascii_case).map(|c| ClassUnicodeRange::new(c, c));
        set.union(&CharacterSet::new(others));
    }
}

pub(super) fn range(first: char, last: char) -> CharacterSet {
    CharacterSet::new([ClassUnicodeRange::new(first, last)])
}

/// In ascending order.
pub(super) fn members(set: &CharacterSet) -> impl Iterator<Item = char> {
    set.iter().flat_map(|range| range.start()..=range.end())
}

pub(super) fn other_ascii_case(letter: char) -> Option<char> {
    letter.is_ascii_alphabetic().then_some(char::from(letter as u8 ^ 0x20))
}

type Test = fn(&u8) -> bool;

/// The names in `[:alpha:]`, with their meaning in the C locale.
pub(super) const POSIX_CLASSES: [(&str, Test); 12] = [
    ("alnum", u8::is_ascii_alphanumeric),
    ("alpha", u8::is_ascii_alphabetic),
    ("blank", |byte| b" \t".contains(byte)),
    ("cntrl", u8::is_ascii_control),
    ("digit", u8::is_ascii_digit),
    ("graph", u8::is_ascii_graphic),
    ("lower", u8::is_ascii_lowercase),
    ("print", |byte| (b' '..=b'~').contains(byte)),
    ("punct", u8::is_ascii_punctuation),
    ("space", |byte| b" \t\n\x0B\x0C\r".contains(byte)),
    ("upper", u8::is_ascii_uppercase),
    ("xdigit", u8::is_ascii_hexdigit),
];

pub(super) fn posix_class(name: &str) -> Option<CharacterSet> {
    let (_, test) = POSIX_CLASSES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    let members = (0..0x80).filter(test).map(char::from);
    Some(CharacterSet::new(members.map(|member| ClassUnicodeRange::new(member, member))))
}

/// The characters of `\p{name}`: a general category, a script or a binary property.
pub(super) fn unicode_property(name: &str) -> Option<CharacterSet> {
    match regex_syntax::parse(&format!(r"\p{{{name}}}")).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(set)) => Some(set),
        HirKind::Class(Class::Bytes(set)) => set.to_unicode_class(),
        HirKind::Literal(literal) => {
            let only = str::from_utf8(&literal.0).ok()?.chars().next()?;
            Some(range(only, only))
        }
        _ => None,
    }
}

/// The `sequences` are in ascending order, so those that begin alike are neighbours.
fn sequence_tree(sequences: &[&[Utf8Range]]) -> Regex {
    let mut branches: Vec<(ByteSet, Regex)> = Vec::new();
    for alike in sequences.chunk_by(|one, other| one[0] == other[0]) {
        let first: ByteSet = (alike[0][0].start..=alike[0][0].end).collect();
        let rests: Vec<_> = alike.iter().map(|sequence| &sequence[1..]).collect();
        let rest = if rests[0].is_empty() { Regex::Empty } else { sequence_tree(&rests) };
        match branches.iter_mut().find(|(_, known)| *known == rest) {
            Some((bytes, _)) => *bytes = *bytes | first,
            None => branches.push((first, rest)),
        }
    }
    let branches = branches.into_iter().map(|(first, rest)| match rest {
        Regex::Empty => Regex::Byte(first),
        _ => Regex::Concatenation(vec![Regex::Byte(first), rest]),
    });
    Regex::joined(branches.collect(), Regex::Alternation)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_cased_characters_have_another_case() {
        let others = Alphabet::Unicode.all_but(&unicode_property("Cased").unwrap());
        let mut folded = CharacterSet::new(others.iter().copied());
        folded.case_fold_simple();
        assert_eq!(folded.ranges(), others.ranges());
        let mut cased = unicode_property("Cased").unwrap();
        cased.case_fold_simple();
        cased.intersect(&others);
        assert_eq!(cased.ranges(), []);
    }
}
