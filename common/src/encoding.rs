//! Turns the bytes of any file into a `String`, and back, without losing one.
//!
//! Old specifications hold Latin-1 in comments, strings and patterns. Each byte that is not UTF-8
//! becomes a *stand-in*, one of the last 128 private-use characters, and turns back into that byte
//! on output. So every stage works on `str`.

use std::borrow::Cow;

const STAND_IN_BASE: u32 = 0x10_FF00;

/// How the characters of a text are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8 that came as a string. Stand-ins in it are stored as they are.
    String,
    /// UTF-8, with any other bytes among it.
    Bytes,
    Utf16Little,
    Utf16Big,
}

impl Encoding {
    /// The encoding of a file that opens with `bytes`.
    pub fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => Self::Utf16Little,
            [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => Self::Utf16Big,
            _ => Self::Bytes,
        }
    }

    /// The text of `bytes`, without a byte-order mark, and with LF at the end of each line.
    pub fn decode(self, bytes: &[u8]) -> String {
        let mut text = match self {
            Self::String => String::from_utf8_lossy(bytes).into_owned(),
            Self::Bytes => from_bytes(bytes),
            Self::Utf16Little => from_utf16(bytes, u16::from_le_bytes),
            Self::Utf16Big => from_utf16(bytes, u16::from_be_bytes),
        };
        if text.starts_with('\u{FEFF}') {
            text.remove(0);
        }
        match (text.contains('\r'), text.contains('\n')) {
            (false, _) => text,
            (true, true) => text.replace("\r\n", "\n"),
            (true, false) => text.replace('\r', "\n"),
        }
    }

    /// The bytes of `text`, with its line ends as they are.
    pub fn encode(self, text: &str) -> Cow<'_, [u8]> {
        match self {
            Self::String => text.as_bytes().into(),
            Self::Bytes => to_bytes(text),
            Self::Utf16Little => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Big => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    }
}

/// Decodes a file. A byte-order mark is dropped, UTF-16 is recoded, and CRLF becomes LF.
pub fn decode(bytes: &[u8]) -> String {
    Encoding::of(bytes).decode(bytes)
}

/// Whether [`decode`] takes a file that opens with `bytes` for UTF-16.
pub fn is_utf16(bytes: &[u8]) -> bool {
    Encoding::of(bytes) != Encoding::Bytes
}

/// Decodes UTF-8, with a stand-in for every other byte. [`to_bytes`] is its inverse.
pub fn from_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        if chunk.valid().as_bytes().contains(&0xF4) {
            // A real character in the stand-ins' range must not be taken for one.
            for character in chunk.valid().chars() {
                match stand_in_byte(character) {
                    Some(_) => text.extend(character.to_string().bytes().map(stand_in)),
                    None => text.push(character),
                }
            }
        } else {
            text.push_str(chunk.valid());
        }
        text.extend(chunk.invalid().iter().copied().map(stand_in));
    }
    text
}

/// The bytes that `text` stands for.
pub fn to_bytes(text: &str) -> Cow<'_, [u8]> {
    if !text.as_bytes().contains(&0xF4) {
        return Cow::Borrowed(text.as_bytes());
    }
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match stand_in_byte(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    Cow::Owned(bytes)
}

/// The byte that `character` stands in for, if it is a stand-in.
pub fn stand_in_byte(character: char) -> Option<u8> {
    let byte = u8::try_from(u32::from(character).checked_sub(STAND_IN_BASE)?).ok()?;
    (byte >= 0x80).then_some(byte)
}

/// A stand-in as the Latin-1 character of its byte, and any other character as itself.
pub fn visible(character: char) -> char {
    stand_in_byte(character).map_or(character, char::from)
}

/// `text` for a reader's eyes: stand-ins show as Latin-1, control characters as their pictures.
/// The number of characters stays the same.
pub fn printable(text: &str) -> String {
    let show = |character: char| match visible(character) {
        plain @ ('\n' | '\t') => plain,
        control @ '\0'..' ' => char::from_u32(0x2400 + u32::from(control)).unwrap_or('?'),
        '\u{7F}'..='\u{9F}' | '\u{2028}' | '\u{2029}' => char::REPLACEMENT_CHARACTER,
        plain => plain,
    };
    text.chars().map(show).collect()
}

fn stand_in(byte: u8) -> char {
    char::from_u32(STAND_IN_BASE + u32::from(byte)).unwrap_or(char::REPLACEMENT_CHARACTER)
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|result| result.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_bytes_come_back() {
        for bytes in [&b"caf\xE9 \xFF\xF4"[..], "é\u{10FFE9}".as_bytes(), b""] {
            assert_eq!(to_bytes(&from_bytes(bytes)), bytes);
        }
    }

    #[test]
    fn saved_forms_give_the_clean_text() {
        let little = b"\xFF\xFEa\0\r\0\n\0b\0";
        let big = b"\0a\0\n\0b";
        for bytes in [&b"\xEF\xBB\xBFa\r\nb"[..], little, big, b"a\rb"] {
            assert_eq!(decode(bytes), "a\nb");
        }
    }
}
