//~ What differs when the patterns are over bytes. `unicode.rs` is the counterpart.
fn count_units(text: &[u8]) -> usize {
    text.len()
}

#[inline]
fn whole_characters(text: &[u8], len: usize) -> usize {
    len.min(text.len())
}

fn describe_unmatched(byte: u8, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(formatter, "unexpected byte '{}'", byte.escape_ascii())
}

impl<'input> Scanner<'input> {
    #[inline(always)]
    pub(super) fn text_of(&self, span: Range<usize>) -> hole!(text_type) {
        hole!(text_of);
    }

    /// The byte at `offset`, and its length.
    fn unit_at(&mut self, offset: usize) -> Option<(Result<u8, ScanError>, usize)> {
        Some((Ok(self.input.byte(offset)?), 1))
    }
}
