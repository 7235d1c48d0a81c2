//~ What differs when the patterns are over characters. `bytes.rs` is the counterpart.
fn continues_character(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

fn count_units(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| !continues_character(byte)).count()
}

/// The length of the characters that the first `len` bytes of `text` belong to.
#[inline]
fn whole_characters(text: &[u8], len: usize) -> usize {
    let len = len.min(text.len());
    let rest = text[len..].iter().take(if len == 0 { 0 } else { 3 });
    len + rest.take_while(|&&byte| continues_character(byte)).count()
}

fn describe_unmatched(character: char, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(formatter, "unexpected character {character:?}")
}

impl<'input> Scanner<'input> {
    #[inline(always)]
    pub(super) fn text_of(&self, span: Range<usize>) -> hole!(text_type) {
        hole!(text_of);
    }

    /// The character at `offset`, and its length.
    fn unit_at(&mut self, offset: usize) -> Option<(Result<char, ScanError>, usize)> {
        let mut len = 0;
        while self.input.byte(offset + len).is_some() {
            len += 1;
            match core::str::from_utf8(self.input.bytes(offset..offset + len)) {
                Ok(text) => return Some((Ok(text.chars().next()?), len)),
                Err(error) => match error.error_len() {
                    Some(len) => return Some((Err(hole!(invalid_utf8)), len)),
                    None => continue,
                },
            }
        }
        (len > 0).then(|| (Err(hole!(invalid_utf8)), len))
    }
}
