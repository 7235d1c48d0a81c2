//! Chooses and spells the inputs that messages show.

use super::ByteSet;

/// An input in backticks, with escapes for all that cannot be seen. A long one loses its middle.
pub(crate) fn quoted(text: &[u8]) -> String {
    const LONGEST: usize = 60;
    let mut pieces: Vec<String> = Vec::new();
    for chunk in text.utf8_chunks() {
        pieces.extend(chunk.valid().chars().map(|character| match character {
            '"' | '\'' => character.to_string(),
            _ if character.is_ascii() => (character as u8).escape_ascii().to_string(),
            _ => character.escape_debug().to_string(),
        }));
        pieces.extend(chunk.invalid().iter().map(|byte| byte.escape_ascii().to_string()));
    }
    if pieces.len() <= LONGEST {
        return format!("`{}`", pieces.concat());
    }
    let (start, end) = (&pieces[..LONGEST / 2], &pieces[pieces.len() - LONGEST / 2..]);
    format!("`{}`...`{}` ({} bytes)", start.concat(), end.concat(), text.len())
}

/// The member of `bytes` that reads best in a message.
pub(crate) fn plainest(bytes: ByteSet) -> u8 {
    bytes.iter().min_by_key(|&byte| oddness(byte)).unwrap_or_default()
}

/// A key by which the bytes that read best come first.
pub(crate) fn oddness(byte: u8) -> (u8, u8) {
    let kind = match byte {
        b'a'..=b'z' => 0,
        b'0'..=b'9' => 1,
        b'A'..=b'Z' => 2,
        b'\\' | b'`' => 4,
        b'!'..=b'~' => 3,
        b' ' | b'\n' => 5,
        0x80.. => 7,
        _ => 6,
    };
    (kind, byte)
}
