//! A place in a pattern, which may lie inside a definition inside a definition.

use common::encoding::stand_in_byte;
use common::source::Span;
use rustc_hash::FxHashSet;

use crate::regex::Alphabet;

/// Reads the source from some offset on, with excursions into definitions.
pub(super) struct Cursor<'a> {
    text: &'a str,
    pub offset: usize,
    /// The end of the text or of the definition that is being read.
    end: usize,
    excursions: Vec<Excursion>,
    /// The ends of all definitions that are being read.
    open: FxHashSet<usize>,
}

struct Excursion {
    /// The `{name}` after which reading resumes.
    reference: Span,
    body: Span,
    outer_end: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, offset: usize, end: usize) -> Self {
        Self { text, offset, end, excursions: Vec::new(), open: FxHashSet::default() }
    }

    /// What is left of the text or of the current definition.
    pub fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.offset..self.end]
    }

    pub fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    pub fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected.as_bytes());
        self.offset += if found { expected.len() } else { 0 };
        found
    }

    /// Passes at most `most` bytes that `belong`, which must be ASCII, and gives them.
    pub fn take(&mut self, most: usize, belong: impl Fn(&u8) -> bool) -> &'a str {
        let start = self.offset;
        self.offset += self.rest().iter().take(most).take_while(|byte| belong(byte)).count();
        self.text.get(start..self.offset).unwrap_or_default()
    }

    /// Moves behind the next `closing`, if there is one.
    pub fn pass(&mut self, closing: &str) -> bool {
        let found = self.rest().windows(closing.len()).position(|w| w == closing.as_bytes());
        self.offset += found.map_or(0, |len| len + closing.len());
        found.is_some()
    }

    /// The character that starts here, if it takes several bytes of the file.
    pub fn wide_character(&self) -> Option<char> {
        let character = self.text.get(self.offset..self.end)?.chars().next()?;
        (!character.is_ascii() && stand_in_byte(character).is_none()).then_some(character)
    }

    /// Passes one member of `alphabet`. A byte of the file that is not UTF-8 counts as Latin-1.
    pub fn next(&mut self, alphabet: Alphabet) -> Option<char> {
        let byte = self.peek()?;
        let whole = self.text.get(self.offset..).and_then(|rest| rest.chars().next());
        let (character, len) = match (whole, whole.and_then(stand_in_byte)) {
            (Some(whole), Some(byte)) => (char::from(byte), whole.len_utf8()),
            (Some(whole), None) if alphabet == Alphabet::Unicode => (whole, whole.len_utf8()),
            _ => (char::from(byte), 1),
        };
        self.offset += len;
        Some(character)
    }

    /// From `start` to here, widened to whole characters.
    pub fn since(&self, start: usize) -> Span {
        let is_boundary = |&offset: &usize| self.text.is_char_boundary(offset);
        let end = (self.offset..self.text.len()).find(is_boundary).unwrap_or(self.text.len());
        Span::new((0..=start).rev().find(is_boundary).unwrap_or(0), end)
    }

    pub fn slice(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Goes on in the `body` of the definition that the `reference` just passed names. Gives
    /// false, and stays, if that definition is being read already.
    pub fn enter(&mut self, reference: Span, body: Span) -> bool {
        if !self.open.insert(body.end as usize) {
            return false;
        }
        self.excursions.push(Excursion { reference, body, outer_end: self.end });
        (self.offset, self.end) = (body.start as usize, body.end as usize);
        true
    }

    /// Returns from the current definition.
    pub fn leave(&mut self) {
        if let Some(Excursion { reference, outer_end, .. }) = self.excursions.pop() {
            self.open.remove(&self.end);
            (self.offset, self.end) = (reference.end as usize, outer_end);
        }
    }

    /// The references that led here, the one in the rule first.
    pub fn references(&self) -> impl Iterator<Item = Span> {
        self.excursions.iter().map(|excursion| excursion.reference)
    }

    /// What has been passed of the current definition.
    pub fn in_definition(&self) -> Span {
        self.since(self.excursions.last().map_or(self.offset, |last| last.body.start as usize))
    }

    /// How many definitions are being read.
    pub fn level(&self) -> usize {
        self.excursions.len()
    }

    /// The byte after the next `len`, or after each definition that ends there.
    pub fn byte_after(&self, len: usize) -> Option<u8> {
        let resumptions =
            self.excursions.iter().rev().map(|e| e.reference.end as usize..e.outer_end);
        let mut places = std::iter::once(self.offset + len..self.end).chain(resumptions);
        places.find(|place| !place.is_empty()).map(|place| self.text.as_bytes()[place.start])
    }
}
