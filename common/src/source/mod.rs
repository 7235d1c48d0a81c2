//! Source files, and places in them.

mod edit;
mod stored;

use std::ops::Range;

pub use edit::Edit;
use stored::Stored;

use crate::encoding::Encoding;

/// A range of byte offsets into [`Source::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset after the last byte.
    pub end: u32,
}

impl Span {
    /// From `start` up to `end`, which is left out.
    pub fn new(start: usize, end: usize) -> Self {
        let narrow = |offset: usize| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { start: narrow(start), end: narrow(end) }
    }

    /// The smallest span that holds both.
    pub fn to(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// The same offsets, to index a string with.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self::new(range.start, range.end)
    }
}

/// A file name with a line and a column, both counted from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position<'a> {
    pub file: &'a str,
    pub line: usize,
    pub column: usize,
}

impl std::fmt::Display for Position<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// The text of one file, or of several laid end to end so that one [`Span`] can point into any.
///
/// The [`text`](Self::text) has no byte-order mark, and each of its lines ends in `\n`, the last
/// one too. A byte that is not UTF-8 is there as a private-use character. All spans count bytes of
/// that text; [`original_range`](Self::original_range) finds them in the file as it was given.
///
/// ```
/// # use common::source::{Source, Span};
/// let source = Source::new("a.l", "%%\r\nx ECHO;\r\n");
/// assert_eq!(source.text(), "%%\nx ECHO;\n");
/// assert_eq!(source.position(3).to_string(), "a.l:2:1");
/// assert_eq!(source.original_range(Span::new(3, 4)), 4..5);
/// ```
#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    files: Vec<File>,
    line_starts: Vec<usize>,
    stored: Vec<Stored>,
}

/// A run of lines that are numbered under one name: a file, or what follows a `#line`.
#[derive(Clone, Debug)]
struct File {
    name: String,
    /// Its index in `line_starts`.
    first_line: usize,
    first_line_number: usize,
}

impl Source {
    /// A source of one file that is held in a string. Messages and `#line` use the `name`.
    pub fn new(name: impl Into<String>, text: impl AsRef<str>) -> Self {
        let mut source = Self::empty();
        source.append_stored(name.into(), text.as_ref().as_bytes(), Encoding::String);
        source
    }

    /// A source of one file as it was stored: in UTF-8, in UTF-16, or in an encoding like Latin-1.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Self {
        let mut source = Self::empty();
        source.append_bytes(name, bytes);
        source
    }

    fn empty() -> Self {
        Self { text: String::new(), files: Vec::new(), line_starts: Vec::new(), stored: Vec::new() }
    }

    /// The same source, as an excerpt of its file that starts at line `number`.
    pub fn starting_at_line(mut self, number: usize) -> Self {
        self.files[0].first_line_number = number;
        self
    }

    /// Adds a file after the others, and tells where its text lies. The text is taken as it is.
    pub fn append(&mut self, name: impl Into<String>, text: &str) -> Span {
        self.append_decoded(name.into(), text, text.as_bytes(), Encoding::String)
    }

    /// Adds a file as it was stored after the others, and tells where its text lies.
    pub fn append_bytes(&mut self, name: impl Into<String>, bytes: &[u8]) -> Span {
        self.append_stored(name.into(), bytes, Encoding::of(bytes))
    }

    fn append_stored(&mut self, name: String, bytes: &[u8], encoding: Encoding) -> Span {
        self.append_decoded(name, &encoding.decode(bytes), bytes, encoding)
    }

    fn append_decoded(
        &mut self,
        name: String,
        text: &str,
        bytes: &[u8],
        encoding: Encoding,
    ) -> Span {
        let start = self.text.len();
        self.stored.push(Stored::new(name.clone(), start, text, bytes, encoding));
        self.files.push(File { name, first_line: self.line_starts.len(), first_line_number: 1 });
        self.text.push_str(text);
        if !text.ends_with('\n') {
            self.text.push('\n');
        }
        let mut line_start = start;
        for line in self.text[start..].split_inclusive('\n') {
            self.line_starts.push(line_start);
            line_start += line.len();
        }
        Span::new(start, self.text.len())
    }

    /// Gives the line at `offset` and the rest of its file other numbers, and perhaps another name,
    /// as `#line` does. The offsets of several calls must ascend.
    pub fn renumber(&mut self, offset: u32, number: usize, name: Option<String>) {
        let first_line = self.line_index(offset as usize);
        let place = self.files.partition_point(|file| file.first_line <= first_line);
        let name = name.unwrap_or_else(|| self.files[place - 1].name.clone());
        self.files.insert(place, File { name, first_line, first_line_number: number });
    }

    /// The name of the first file.
    pub fn name(&self) -> &str {
        &self.files[0].name
    }

    /// That name without its folders, for a remark that must not depend on where a build runs.
    #[doc(hidden)]
    pub fn short_name(&self) -> &str {
        self.name().rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// The decoded text, which spans point into.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The span of the whole text.
    pub fn span(&self) -> Span {
        Span::new(0, self.text.len())
    }

    /// The lines of `span`, without their newlines.
    pub fn lines(&self, span: Span) -> impl Iterator<Item = Span> {
        let mut next = span.start as usize;
        self.slice(span).split_terminator('\n').map(move |line| {
            next += line.len() + 1;
            Span::new(next - line.len() - 1, next - 1)
        })
    }

    /// The text that `span` covers.
    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// The file and the line of `offset`, in time that does not depend on the line's length.
    pub fn file_and_line(&self, offset: u32) -> (&str, usize) {
        let line = self.line_index(offset as usize);
        let file = &self.files[self.files.partition_point(|file| file.first_line <= line) - 1];
        (&file.name, line - file.first_line + file.first_line_number)
    }

    /// Where `offset` is. An offset past the end counts as the final newline.
    pub fn position(&self, offset: u32) -> Position<'_> {
        let (file, line) = self.file_and_line(offset);
        let offset = self.character_at(offset as usize).start;
        let before = &self.text[self.line_starts[self.line_index(offset)]..offset];
        Position { file, line, column: before.chars().count() + 1 }
    }

    /// The line that holds `offset`, without its newline.
    pub fn line_at(&self, offset: u32) -> Span {
        let line = self.line_index(offset as usize);
        let next = self.line_starts.get(line + 1).copied().unwrap_or(self.text.len());
        Span::new(self.line_starts[line], next - 1)
    }

    /// The first file, as it was given.
    pub fn bytes(&self) -> &[u8] {
        self.stored[0].bytes(&self.text)
    }

    /// Where `span` lies in the bytes of its file, as they were given.
    pub fn original_range(&self, span: Span) -> Range<usize> {
        let file = &self.stored[self.stored_index(span.start)];
        let map = |offset: u32| file.stored_offset(&self.text, offset as usize);
        map(span.start)..map(span.end.max(span.start))
    }

    /// The offset in the text of what lies at `offset` in [`bytes`](Self::bytes).
    pub fn offset_of_original(&self, offset: usize) -> u32 {
        Span::new(self.stored[0].text_offset(&self.text, offset), 0).start
    }

    /// The name of the file that holds `offset`, whatever `#line` says, unless it is the first.
    pub(crate) fn later_file(&self, offset: u32) -> Option<&str> {
        let index = self.stored_index(offset);
        (index > 0).then(|| self.stored[index].name.as_str())
    }

    /// The character that holds the byte at `offset`, or else the final newline.
    pub(crate) fn character_at(&self, offset: usize) -> Range<usize> {
        let mut offsets = (0..=offset.min(self.text.len() - 1)).rev();
        let start = offsets.find(|&offset| self.text.is_char_boundary(offset)).unwrap_or(0);
        start..start + self.text[start..].chars().next().map_or(0, char::len_utf8)
    }

    fn stored_index(&self, offset: u32) -> usize {
        self.stored.partition_point(|file| file.text.start <= offset as usize) - 1
    }

    fn line_index(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset) - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_characters_in_the_right_file() {
        let mut source = Source::new("a", "x\néé y");
        let second = source.append("b", "\nz\n");
        assert_eq!(source.position(7).to_string(), "a:2:4");
        assert_eq!(source.position(second.start + 1).to_string(), "b:2:1");
        assert_eq!(source.position(999).to_string(), "b:2:2");
        assert_eq!(Source::new("empty", "").position(0).to_string(), "empty:1:1");
    }
}
