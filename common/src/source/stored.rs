//! A file as it was stored, and the map between its bytes and its decoded text.
//!
//! The two differ by a byte-order mark, by CRLF, by UTF-16 and by stand-ins. The map is a list of
//! checkpoints; from the nearest one, a walk over the characters finds any offset.

use std::ops::Range;

use crate::encoding::{self, Encoding};

/// The most characters that a look-up walks over.
const CHECKPOINT_DISTANCE: usize = 256;

#[derive(Clone, Debug)]
pub(super) struct Stored {
    pub name: String,
    /// Where its text lies in the source, without the newline that the source may have added.
    pub text: Range<usize>,
    encoding: Encoding,
    /// `None` if they are the bytes of the text.
    bytes: Option<Vec<u8>>,
    checkpoints: Vec<Place>,
}

/// One place, as an offset in the file's text and as one in its bytes.
#[derive(Clone, Copy, Debug)]
struct Place {
    text: usize,
    stored: usize,
}

impl Stored {
    /// The file whose `bytes` were decoded into `text`, which lies at `start` in the source.
    pub fn new(name: String, start: usize, text: &str, bytes: &[u8], encoding: Encoding) -> Self {
        let mut file = Self {
            name,
            text: start..start + text.len(),
            encoding,
            bytes: (bytes != text.as_bytes()).then(|| bytes.to_vec()),
            checkpoints: Vec::new(),
        };
        if file.bytes.is_some() {
            let mark = encoding.encode("\u{FEFF}");
            let stored = if bytes.starts_with(&mark) { mark.len() } else { 0 };
            let places = file.walk(text, Place { text: 0, stored });
            file.checkpoints = places.step_by(CHECKPOINT_DISTANCE).collect();
        }
        file
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// `whole` is the text of the source, here and below.
    pub fn bytes<'a>(&'a self, whole: &'a str) -> &'a [u8] {
        self.bytes.as_deref().unwrap_or(whole[self.text.clone()].as_bytes())
    }

    /// The offset in the bytes of an `offset` in the source.
    pub fn stored_offset(&self, whole: &str, offset: usize) -> usize {
        let offset = offset.clamp(self.text.start, self.text.end) - self.text.start;
        self.last_place(whole, |place| place.text <= offset).map_or(offset, |place| place.stored)
    }

    /// The offset in the source of the character that holds the byte at `offset`.
    pub fn text_offset(&self, whole: &str, offset: usize) -> usize {
        let found = self.last_place(whole, |place| place.stored <= offset);
        self.text.start + found.map_or(offset.min(self.text.len()), |place| place.text)
    }

    /// What ends the first line.
    pub fn line_end(&self, whole: &str) -> &'static str {
        let Some(newline) = whole[self.text.clone()].find('\n') else { return "\n" };
        let rest = &self.bytes(whole)[self.stored_offset(whole, self.text.start + newline)..];
        let is_there = |end: &&str| rest.starts_with(&self.encoding.encode(end));
        ["\r\n", "\r"].into_iter().find(is_there).unwrap_or("\n")
    }

    /// The last place that `is_reached`, or else the first. `None` if there is no need of a map.
    fn last_place(&self, whole: &str, is_reached: impl Fn(&Place) -> bool) -> Option<Place> {
        let index = self.checkpoints.partition_point(&is_reached).saturating_sub(1);
        let from = *self.checkpoints.get(index)?;
        let places = self.walk(&whole[self.text.clone()], from);
        Some(places.take_while(is_reached).last().unwrap_or(from))
    }

    /// `from`, and then the place after each character of the file's `text`.
    fn walk<'a>(&'a self, text: &'a str, from: Place) -> impl Iterator<Item = Place> + 'a {
        let (bytes, crlf) =
            (self.bytes.as_deref().unwrap_or_default(), self.encoding.encode("\r\n"));
        std::iter::successors(Some(from), move |place| {
            let character = text[place.text..].chars().next()?;
            let width = match self.encoding {
                _ if character == '\n' && bytes[place.stored..].starts_with(&crlf) => crlf.len(),
                Encoding::Bytes if encoding::stand_in_byte(character).is_some() => 1,
                Encoding::Bytes | Encoding::String => character.len_utf8(),
                Encoding::Utf16Little | Encoding::Utf16Big => 2 * character.len_utf16(),
            };
            Some(Place { text: place.text + character.len_utf8(), stored: place.stored + width })
        })
    }
}
