//! Splits a line of a `.bnf` file into words.

use crate::notation::QUOTES;
use crate::source::Span;

/// The arrows of every file.
pub const ARROWS: [&str; 3] = ["->", "→", "::="];
/// These can also be tokens, so each is an arrow only in a file whose first rule has it. The last
/// two are what the arrows of the fonts Symbol and Wingdings become when a slide is copied.
const OTHER_ARROWS: &str = "--> ---> –> —> −> => ==> ::== := ⟶ ⇒ ⟹ ➔ ➝ ↦ ⩴ \\to \\rightarrow \
    \\longrightarrow \u{f0ae} \u{f0e0}";
/// A name in quotes or angle brackets may hold spaces, if it closes within this many bytes.
const LONGEST_ENCLOSED: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub(super) text: &'a str,
    pub(super) span: Span,
}

impl Word<'_> {
    pub(super) fn is_bar(&self) -> bool {
        matches!(self.text, "|" | "\\mid")
    }
}

/// The signs that stand between the two sides of a rule in one file.
pub(super) struct Arrows(Vec<&'static str>);

impl Arrows {
    pub(super) fn of(first_rule: &str) -> Self {
        let all = ARROWS.into_iter().chain(OTHER_ARROWS.split(' '));
        let found = all.filter_map(|arrow| Some((first_rule.find(arrow)?, arrow)));
        let first = found.min_by_key(|&(place, arrow)| (place, std::cmp::Reverse(arrow.len())));
        Self(first.map(|(_, arrow)| arrow).into_iter().chain(ARROWS).collect())
    }

    pub(super) fn contains(&self, word: &Word) -> bool {
        self.0.contains(&word.text)
    }

    /// The length of the arrow that opens `text`.
    pub(super) fn length(&self, text: &str) -> Option<usize> {
        self.0.iter().find(|arrow| text.starts_with(**arrow)).map(|arrow| arrow.len())
    }
}

/// Splits `line`, which begins at `offset`, at white space. The first arrow, and a bar beside a
/// name, need none.
pub(super) fn words<'a>(line: &'a str, offset: usize, arrows: &Arrows) -> Vec<Word<'a>> {
    let mut words: Vec<Word> = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() {
        let start = offset + line.len() - rest.len();
        let enclosed = || enclosed_length(rest, arrows);
        let length = match (words.as_slice(), arrows.length(rest)) {
            ([.., last], _) if last.span.end as usize == start && rest.starts_with('|') => 1,
            ([], Some(length)) => length,
            ([first], Some(length)) if !first.is_bar() => length,
            ([], None) => enclosed().unwrap_or_else(|| left_side_length(rest, arrows)),
            _ => enclosed().unwrap_or_else(|| plain_length(rest)),
        };
        words.push(Word { text: &rest[..length], span: Span::new(start, start + length) });
        rest = rest[length..].trim_start();
    }
    words
}

fn left_side_length(text: &str, arrows: &Arrows) -> usize {
    let word = &text[..plain_length(text)];
    arrows.0.iter().filter_map(|arrow| word.find(arrow)).fold(word.len(), usize::min)
}

/// Bars end a word, except in an operator such as `||` or `|=`.
fn plain_length(text: &str) -> usize {
    let is_operator = |c: char| c.is_ascii_punctuation() && !"'\"()[]{}<%".contains(c);
    match text.strip_prefix('|') {
        Some(rest) if rest.starts_with("...") => 1,
        Some(rest) => {
            let after = rest.trim_start_matches(is_operator);
            if after.starts_with(char::is_whitespace) { text.len() - after.len() } else { 1 }
        }
        None => text.find(|c: char| c.is_whitespace() || c == '|').unwrap_or(text.len()),
    }
}

/// The length of `'|'`, `"end if"` or `<if statement>`, if that is a whole word.
fn enclosed_length(text: &str, arrows: &Arrows) -> Option<usize> {
    let length = bracketed_length(text).or_else(|| quoted_length(text))?;
    let after = &text[length..];
    let ends = after.starts_with(|c: char| c.is_whitespace() || "|<".contains(c));
    (ends || after.is_empty() || arrows.length(after).is_some()).then_some(length)
}

/// The length of the name in angle brackets that opens `text`.
pub(in crate::notation) fn bracketed_length(text: &str) -> Option<usize> {
    let inner = beginning(text).strip_prefix('<')?;
    let after = inner.trim_start_matches(fits_in_brackets);
    let name = &inner[..inner.len() - after.len()];
    let is_name = name.starts_with(char::is_alphabetic) && !name.ends_with([' ', '-']);
    (is_name && after.starts_with('>')).then_some(name.len() + 2)
}

/// The length of the literal that opens `text`.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let text = beginning(text);
    let parts = QUOTES.iter().find_map(|[open, close]| text.strip_prefix(open)?.split_once(close));
    parts.map(|(_, after)| text.len() - after.len())
}

fn beginning(text: &str) -> &str {
    (0..=LONGEST_ENCLOSED).rev().find_map(|end| text.get(..end)).unwrap_or(text)
}

pub(super) fn fits_in_brackets(character: char) -> bool {
    character.is_alphanumeric() || " -_'’\u{a0}".contains(character)
}

/// The length of the number or bullet that opens `text`: `1`, `1.`, `(2)`, `[4.1]`, `R3:`, `•`.
pub(super) fn label_length(text: &str) -> Option<usize> {
    if let Some(after) = text.strip_prefix(['•', '◦', '▪', '–', '-', '*']) {
        return after.starts_with(char::is_whitespace).then_some(text.len() - after.len());
    }
    let inner = text.strip_prefix(['(', '[']).unwrap_or(text);
    let digits = inner.strip_prefix(['R', 'r', 'P', 'p']).unwrap_or(inner);
    let after = digits.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let number = &digits[..digits.len() - after.len()];
    let rest = after.strip_prefix([')', ']', ':']);
    let is_bare = number.len() + after.len() == text.len();
    let is_ended = rest.is_some()
        || number.ends_with('.')
        || is_bare && after.starts_with(char::is_whitespace);
    let is_number = number.starts_with(|c: char| c.is_ascii_digit());
    (is_number && is_ended).then(|| text.len() - rest.unwrap_or(after).len())
}
