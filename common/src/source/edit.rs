//! Changes to a source, made in its original bytes.

use std::ops::Range;

use super::{Source, Span};

/// Text to put in the place of a span. An empty span inserts, and an empty text deletes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edit {
    /// A range of [`Source::text`].
    pub span: Span,
    /// Its lines end in `\n`, whatever those of the file do.
    pub text: String,
}

impl Edit {
    /// Replaces what `span` covers with `text`.
    pub fn new(span: impl Into<Span>, text: impl Into<String>) -> Self {
        Self { span: span.into(), text: text.into() }
    }

    /// Inserts `text` before the character at `offset`.
    pub fn insert(offset: u32, text: impl Into<String>) -> Self {
        Self::new(Span { start: offset, end: offset }, text)
    }
}

impl Source {
    /// The first file after `edits`. All else stays byte for byte, and new text takes the file's
    /// encoding and line ends. Of two edits that overlap, the one that starts first is made.
    ///
    /// ```
    /// # use common::source::{Edit, Source};
    /// let source = Source::from_bytes("a.y", b"\xEF\xBB\xBF// caf\xE9\r\n%%\r\n");
    /// let rules = source.text().find("%%").unwrap() as u32;
    /// let edited = source.apply(&[Edit::insert(rules, "%left '+'\n")]);
    /// assert_eq!(edited.bytes(), b"\xEF\xBB\xBF// caf\xE9\r\n%left '+'\r\n%%\r\n");
    /// ```
    #[must_use]
    pub fn apply<'a>(&self, edits: impl IntoIterator<Item = &'a Edit>) -> Self {
        let (file, old) = (&self.stored[0], self.bytes());
        let mut edits: Vec<&Edit> = edits.into_iter().collect();
        edits.retain(|edit| self.stored_index(edit.span.start) == 0);
        edits.sort_by_key(|edit| edit.span);
        let (mut new, mut copied, mut lacks_newline) = (Vec::new(), 0, true);
        for edit in edits {
            let (range, text) = self.in_original(edit, lacks_newline);
            if let Some(kept) = old.get(copied..range.start) {
                new.extend_from_slice(kept);
                new.extend_from_slice(&file.encoding().encode(&text));
                copied = range.end;
                lacks_newline &= edit.span.end as usize <= file.text.end;
            }
        }
        new.extend_from_slice(&old[copied..]);
        let mut source = Self::empty();
        source.append_stored(file.name.clone(), &new, file.encoding());
        source
    }

    /// `edit` for the original bytes of its file: the range to replace, and the text with the
    /// file's line ends.
    pub fn original_edit(&self, edit: &Edit) -> (Range<usize>, String) {
        self.in_original(edit, true)
    }

    /// A source ends in a newline even if its file does not. Text that goes after that newline
    /// must bring it along, if the file still `lacks_newline`.
    fn in_original(&self, edit: &Edit, lacks_newline: bool) -> (Range<usize>, String) {
        let file = &self.stored[self.stored_index(edit.span.start)];
        let is_past_end = edit.span.start as usize > file.text.end && !file.text.is_empty();
        let adds_newline =
            lacks_newline && is_past_end && !self.text[..file.text.end].ends_with('\n');
        let text = format!("{}{}", if adds_newline { "\n" } else { "" }, edit.text);
        let text =
            if text.contains('\n') { text.replace('\n', file.line_end(&self.text)) } else { text };
        (self.original_range(edit.span), text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `text` in each form in which an editor may save it.
    fn saved_forms(text: &str) -> Vec<Vec<u8>> {
        let mut forms = Vec::new();
        for line_end in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', line_end);
            forms.push(text.chars().map(|character| character as u8).collect());
            for text in [format!("\u{FEFF}{text}"), text] {
                forms.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                forms.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
                forms.push(text.into_bytes());
            }
        }
        forms
    }

    #[test]
    fn an_edit_keeps_the_form_of_the_file() {
        let filler = "// café\n".repeat(100);
        let before = saved_forms(&format!("{filler}old\nlast"));
        let after = saved_forms(&format!("{filler}new\nnewer\nlast\none\ntwo\n"));
        for (before, after) in before.iter().zip(&after) {
            let source = Source::from_bytes("a", before);
            let (old, end) = (source.text().find("old").unwrap(), source.text().len() as u32);
            let edits = [
                Edit::insert(end, "one\n"),
                Edit::new(old..old + 4, "new\nnewer\n"),
                Edit::new(old + 1..old + 2, "overlaps"),
                Edit::insert(end, "two\n"),
            ];
            assert_eq!(source.apply(&edits).bytes(), after);
            assert_eq!(source.apply(&[]).bytes(), before);
        }
    }

    #[test]
    fn offsets_map_there_and_back() {
        for bytes in saved_forms(&"ab é😀\n\n".repeat(100)) {
            let source = Source::from_bytes("a", &bytes);
            for (offset, _) in source.text().char_indices() {
                let original = source.original_range(Span::new(offset, offset)).start;
                assert_eq!(source.offset_of_original(original) as usize, offset);
            }
            assert_eq!(source.original_range(Span::new(0, usize::MAX)).end, bytes.len());
        }
    }

    #[test]
    fn a_string_is_read_as_a_file_is() {
        let source = Source::new("a", "\u{FEFF}a\r\nb\r\n");
        assert_eq!(source.text(), "a\nb\n");
        assert_eq!(source.original_range(Span::new(2, 3)), 6..7);
    }
}
