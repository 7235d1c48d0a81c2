//! A file's text as the editor has it, and the protocol's positions in it.
//!
//! A line ends in LF, CRLF or CR, and a column counts UTF-16 units.

use std::ops::Range;

use lsp_types::{Position, TextDocumentContentChangeEvent};

#[derive(Clone, Debug)]
pub(crate) struct Text {
    string: String,
    line_starts: Vec<usize>,
    /// For each character beyond ASCII: where it ends, and by how much the bytes up to there
    /// outnumber the units. So a column costs a binary search, however long its line.
    surpluses: Vec<(usize, usize)>,
}

impl Text {
    pub(crate) fn new(string: String) -> Self {
        let (mut line_starts, mut surpluses, mut surplus) = (vec![0], Vec::new(), 0);
        for (offset, character) in string.char_indices() {
            let end = offset + character.len_utf8();
            if character == '\n' || character == '\r' && !string[end..].starts_with('\n') {
                line_starts.push(end);
            } else if !character.is_ascii() {
                surplus += character.len_utf8() - character.len_utf16();
                surpluses.push((end, surplus));
            }
        }
        Self { string, line_starts, surpluses }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.string
    }

    /// The text after `change`.
    pub(crate) fn changed(&self, change: TextDocumentContentChangeEvent) -> Self {
        let Some(range) = change.range else { return Self::new(change.text) };
        let [start, end] = [range.start, range.end].map(|position| self.offset(position));
        let (before, after) = (&self.string[..start.min(end)], &self.string[start.max(end)..]);
        Self::new([before, &change.text, after].concat())
    }

    /// The offset of `position`. One past the end of its line or of the text counts as that end.
    pub(crate) fn offset(&self, position: Position) -> usize {
        let (line, mut units) = (self.line(position.line), 0);
        let found = self.string[line.clone()].char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > position.character as usize
        });
        found.map_or(line.end, |(offset, _)| line.start + offset)
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let column = self.units_before(offset) - self.units_before(self.line_starts[line]);
        Position::new(line as u32, column as u32)
    }

    /// The bytes of a line, without its end.
    pub(crate) fn line(&self, number: u32) -> Range<usize> {
        let start_of = |line| self.line_starts.get(line).copied().unwrap_or(self.string.len());
        let (start, next) = (start_of(number as usize), start_of(number as usize + 1));
        start..start + self.string[start..next].trim_end_matches(['\n', '\r']).len()
    }

    /// The number that `line` had in an `earlier` text, if all changes lie on one side of it.
    pub(crate) fn line_in(&self, earlier: &Self, line: u32) -> Option<u32> {
        let (now, then) = (self.string.as_bytes(), earlier.string.as_bytes());
        let Range { start, end } = self.line(line);
        if earlier.line(line) == (start..end) && then.starts_with(&now[..end]) {
            return Some(line);
        }
        let from_end = self.line_starts.len().checked_sub(line as usize)?;
        let moved = earlier.line_starts.len().checked_sub(from_end)? as u32;
        (then[earlier.line(moved).start..] == now[start..]).then_some(moved)
    }

    fn units_before(&self, offset: usize) -> usize {
        let count = self.surpluses.partition_point(|&(end, _)| end <= offset);
        offset - self.surpluses[..count].last().map_or(0, |&(_, surplus)| surplus)
    }
}
