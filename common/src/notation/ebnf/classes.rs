//! The character classes of the W3C: `[a-z]`, `[^"]`, `#x20`.
//!
//! A class is a choice of terminals. Each printable ASCII character is a terminal of its own. The
//! other characters are too many for that, so each run of them that no class or literal of the file
//! tells apart is one terminal, with a name like `[#x80-#x10FFFF]`.

use std::ops::Range;

use super::tokens::{is_in_name, name_length};
use crate::diagnostic::Diagnostic;
use crate::notation::range::is_range;

/// A class closes within this many bytes.
const LONGEST: usize = 500;
const PAST_UNICODE: u32 = char::MAX as u32 + 1;

/// The codes of a class: sorted, with gaps between the ranges.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Class(Vec<Range<u32>>);

/// How much some brackets look like a class, and not like an option.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likeness {
    Certain,
    /// `[a-z]`: a class, unless a production has this name.
    Probable,
    /// `[abc]`: only the rest of the file can tell.
    Possible,
}

/// The length and likeness of the brackets that open `text`; `None` if they are surely an option.
pub(super) fn likeness(text: &str) -> Option<(usize, Likeness)> {
    let end = text.bytes().take(LONGEST).position(|byte| matches!(byte, b']' | b'\n'))?;
    let (inner, after) = (&text[1..end], text[end..].strip_prefix(']')?);
    let first = inner.chars().next()?;
    let has_quotes = inner.contains(['"', '\'', '“', '‘']);
    let is_name = is_in_name(first) && name_length(inner) == inner.len();
    let is_class = match first {
        '"' | '\'' => {
            let other = if first == '"' { '\'' } else { '"' };
            inner[1..].contains(other) && !inner[1..].contains(first) && !after.starts_with(first)
        }
        '^' | '#' | '\\' | '-' | '+' | '*' | '.' | '/' | ':' | '!' | '$' | '@' | '&' | '%'
        | '=' => true,
        _ if is_name => {
            let likeness = if has_ranges(inner) { Likeness::Probable } else { Likeness::Possible };
            return Some((end + 1, likeness));
        }
        _ if has_quotes => is_in_name(first) && has_ranges(inner),
        _ if inner.contains(char::is_alphanumeric) => {
            let has_sign = inner.contains(|c| "#./:!$@&%=^~;".contains(c)) || inner.ends_with('-');
            has_ranges(inner) || inner.contains('\\') || has_sign && !inner.contains([' ', '('])
        }
        _ => !inner.trim().is_empty() && !inner.contains('['),
    };
    is_class.then_some((end + 1, Likeness::Certain))
}

/// Whether `inner` has a range like `a-z`, and no letter outside of one.
fn has_ranges(inner: &str) -> bool {
    let characters: Vec<char> = inner.chars().collect();
    let (mut rest, mut found) = (characters.as_slice(), false);
    loop {
        rest = match rest {
            [] => return found,
            [first, '-', last, rest @ ..] if is_range(*first, *last) => {
                found = true;
                rest
            }
            [other, ..] if other.is_alphabetic() || *other == '|' => return false,
            [_, rest @ ..] => rest,
        };
    }
}

/// The length of the `#x20` that opens `text`, or 0.
pub(super) fn code_length(text: &str) -> usize {
    let digits = text.strip_prefix("#x").unwrap_or("");
    match digits.bytes().take_while(u8::is_ascii_hexdigit).count() {
        0 => 0,
        count => "#x".len() + count,
    }
}

impl Class {
    /// Reads `[a-z]`, `[^#x9#xA]` or `#x20`. The error has no place.
    pub(super) fn read(text: &str) -> Result<Self, Diagnostic> {
        let inner = text.strip_prefix('[').and_then(|it| it.strip_suffix(']')).unwrap_or(text);
        let negated = inner.strip_prefix('^').filter(|rest| !rest.is_empty());
        let (mut rest, mut ranges) = (negated.unwrap_or(inner), Vec::new());
        while !rest.is_empty() {
            let first = member(&mut rest)?;
            let mut last = first;
            if let Some(after) = rest.strip_prefix('-').filter(|after| !after.is_empty()) {
                rest = after;
                last = member(&mut rest)?;
            }
            if last < first {
                let [first, last] = [first, last].map(spelled);
                return Err(Diagnostic::error(format!("the range {first}-{last} runs backwards")));
            }
            ranges.push(first..last + 1);
        }
        ranges.sort_by_key(|range| range.start);
        ranges.dedup_by(|next, kept| {
            let touches = next.start <= kept.end;
            kept.end = if touches { kept.end.max(next.end) } else { kept.end };
            touches
        });
        let class = if negated.is_some() { Self(ranges).complement() } else { Self(ranges) };
        if class.0.is_empty() {
            return Err(Diagnostic::error("this class has no character"));
        }
        Ok(class)
    }

    fn complement(self) -> Self {
        let starts = [0].into_iter().chain(self.0.iter().map(|range| range.end));
        let ends = self.0.iter().map(|range| range.start).chain([PAST_UNICODE]);
        Self(starts.zip(ends).map(|(start, end)| start..end).filter(|it| !it.is_empty()).collect())
    }
}

/// Takes one character of a class from the front of `rest`.
fn member(rest: &mut &str) -> Result<u32, Diagnostic> {
    let mut characters = rest.chars();
    let (length, code) = match (code_length(rest), characters.next(), characters.next()) {
        (0, Some('\\'), Some('t')) => (2, 9),
        (0, Some('\\'), Some('n')) => (2, 10),
        (0, Some('\\'), Some('r')) => (2, 13),
        (0, Some('\\'), Some(sign @ ('\\' | '-'))) => (2, sign.into()),
        (0, Some('\\'), Some(letter)) if letter.is_alphanumeric() => {
            let fault = Diagnostic::error(format!("a class cannot hold \\{letter}"));
            return Err(fault.help("list the characters, or give their codes as in #x41"));
        }
        (0, first, _) => first.map_or((0, 0), |first| (first.len_utf8(), first.into())),
        (length, ..) => (length, u32::from_str_radix(&rest[2..length], 16).unwrap_or(u32::MAX)),
    };
    if code >= PAST_UNICODE {
        return Err(Diagnostic::error(format!("{} is past the end of Unicode", &rest[..length])));
    }
    *rest = &rest[length..];
    Ok(code)
}

/// A character as it stands in a class.
pub(super) fn spelled(code: u32) -> String {
    let letter = char::from_u32(code).filter(|it| it.is_alphanumeric() && code < 0x500);
    letter.map_or_else(|| format!("#x{code:X}"), String::from)
}

/// The codes that a terminal stands for, if it is one that was made from a class.
pub fn class_ranges(name: &str) -> Option<Vec<Range<u32>>> {
    let is_made = name.starts_with("#x") || name.starts_with('[') && name.contains('-');
    is_made.then(|| Class::read(name).ok().map(|class| class.0))?
}

/// All characters, cut into the runs that become terminals.
pub(super) struct Alphabet {
    /// Where each run begins, and at last where all end. Sorted.
    cuts: Vec<u32>,
}

impl Alphabet {
    /// `literals` are the characters that the file has in quotes.
    pub(super) fn new<'a>(
        classes: impl Iterator<Item = &'a Class>,
        literals: impl Iterator<Item = char>,
    ) -> Self {
        let mut cuts: Vec<u32> = (0x20..=0x7f).chain([0, PAST_UNICODE]).collect();
        cuts.extend(classes.flat_map(|class| &class.0).flat_map(|it| [it.start, it.end]));
        cuts.extend(literals.map(u32::from).flat_map(|code| [code, code + 1]));
        cuts.sort_unstable();
        cuts.dedup();
        Self { cuts }
    }

    /// The names of the terminals of `class`, which must be one that the alphabet was made from.
    pub(super) fn terminals(&self, class: &Class) -> Vec<String> {
        let place = |code| self.cuts.partition_point(|&cut| cut < code);
        let runs =
            class.0.iter().flat_map(|it| self.cuts[place(it.start)..=place(it.end)].windows(2));
        let name = |run: &[u32]| match char::from_u32(run[0]).filter(|it| !it.is_control()) {
            _ if run[1] - run[0] > 1 => format!("[{}-{}]", spelled(run[0]), spelled(run[1] - 1)),
            Some('"') => "'\"'".to_owned(),
            Some(visible) if visible.is_ascii() || !visible.is_whitespace() => {
                format!("\"{visible}\"")
            }
            _ => format!("#x{:X}", run[0]),
        };
        runs.map(name).collect()
    }
}
