/// What the patterns are over: `u8` or `char`.
trait Unit: Sized {
    fn count(text: &[u8]) -> usize;
    /// The length of the units that the first `len` bytes of `text` belong to.
    fn round_up(text: &[u8], len: usize) -> usize;
    /// The unit at `offset` if the bytes there are one, and their number. `None` at the end.
    fn read(input: &mut impl Input, offset: usize) -> Option<(Option<Self>, usize)>;
    fn write_unexpected(self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result;
}

impl Unit for u8 {
    fn count(text: &[u8]) -> usize {
        text.len()
    }

    #[inline]
    fn round_up(text: &[u8], len: usize) -> usize {
        len.min(text.len())
    }

    fn read(input: &mut impl Input, offset: usize) -> Option<(Option<Self>, usize)> {
        Some((Some(input.byte(offset)?), 1))
    }

    fn write_unexpected(self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "unexpected byte '{}'", self.escape_ascii())
    }
}

impl Unit for char {
    fn count(text: &[u8]) -> usize {
        text.iter().filter(|&&byte| !continues_character(byte)).count()
    }

    #[inline]
    fn round_up(text: &[u8], len: usize) -> usize {
        let len = len.min(text.len());
        let rest = text[len..].iter().take(if len == 0 { 0 } else { 3 });
        len + rest.take_while(|&&byte| continues_character(byte)).count()
    }

    fn read(input: &mut impl Input, offset: usize) -> Option<(Option<Self>, usize)> {
        let mut len = 0;
        while input.byte(offset + len).is_some() {
            len += 1;
            match core::str::from_utf8(input.slice(offset..offset + len)) {
                Ok(text) => return Some((text.chars().next(), len)),
                Err(error) if error.error_len().is_some() => {
                    return Some((None, error.error_len()?));
                }
                Err(_) => {}
            }
        }
        (len > 0).then_some((None, len))
    }

    fn write_unexpected(self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "unexpected character {self:?}")
    }
}

fn continues_character(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
