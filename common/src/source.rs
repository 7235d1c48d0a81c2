//! Source files, and places in them.

use std::ops::Range;

use crate::encoding;

/// A range of byte offsets into the text of a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        let narrow = |offset: usize| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { start: narrow(start), end: narrow(end) }
    }

    /// The smallest span that holds both.
    pub fn to(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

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
/// Every file ends in a newline. See [`encoding`] for bytes that are not UTF-8.
#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    files: Vec<File>,
    line_starts: Vec<usize>,
}

#[derive(Clone, Debug)]
struct File {
    name: String,
    /// Its index in `line_starts`.
    first_line: usize,
    first_line_number: usize,
}

impl Source {
    /// A source of one file whose text is decoded already.
    pub fn new(name: impl Into<String>, text: impl AsRef<str>) -> Self {
        let mut source = Self { text: String::new(), files: Vec::new(), line_starts: Vec::new() };
        source.append(name, text.as_ref());
        source
    }

    /// A source of one file, as it was stored.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Self {
        Self::new(name, encoding::decode(bytes))
    }

    /// The same source, as an excerpt of its file that starts at line `number`.
    pub fn starting_at_line(mut self, number: usize) -> Self {
        self.files[0].first_line_number = number;
        self
    }

    /// Adds a file after the others, and tells where its text lies.
    pub fn append(&mut self, name: impl Into<String>, text: &str) -> Span {
        let start = self.text.len();
        self.files.push(File {
            name: name.into(),
            first_line: self.line_starts.len(),
            first_line_number: 1,
        });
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

    pub fn text(&self) -> &str {
        &self.text
    }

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
        let offset = self.text.floor_char_boundary((offset as usize).min(self.text.len() - 1));
        let before = &self.text[self.line_starts[self.line_index(offset)]..offset];
        Position { file, line, column: before.chars().count() + 1 }
    }

    /// The line that holds `offset`, without its newline.
    pub fn line_at(&self, offset: u32) -> Span {
        let line = self.line_index(offset as usize);
        let next = self.line_starts.get(line + 1).copied().unwrap_or(self.text.len());
        Span::new(self.line_starts[line], next - 1)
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
