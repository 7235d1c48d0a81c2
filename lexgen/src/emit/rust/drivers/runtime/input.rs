/// Where the bytes come from. Offsets count from the start of the input.
trait Input {
    type Error;

    /// The bytes at hand, and the offset of the first.
    fn window(&self) -> (&[u8], usize);

    /// The byte at `offset`, which it reads if it must.
    #[inline(always)]
    fn byte(&mut self, offset: usize) -> Option<u8> {
        self.window().0.get(offset).copied()
    }

    /// Why `byte` has given nothing, if it was not for the end of the input.
    fn take_error(&mut self) -> Option<Self::Error> {
        None
    }

    /// Whether it is time to drop the input before `offset`.
    fn would_release(&self, _offset: usize) -> bool {
        false
    }

    fn release(&mut self, _offset: usize) {}

    /// The end of the bytes at hand.
    #[inline(always)]
    fn available(&self) -> usize {
        let (bytes, base) = self.window();
        base + bytes.len()
    }

    #[inline(always)]
    fn slice(&self, span: Range<usize>) -> &[u8] {
        let (bytes, base) = self.window();
        &bytes[span.start - base..span.end - base]
    }
}

/// A `&str` or a `&[u8]`.
impl<Text: AsRef<[u8]> + ?Sized> Input for &Text {
    type Error = core::convert::Infallible;

    #[inline(always)]
    fn window(&self) -> (&[u8], usize) {
        (Text::as_ref(self), 0)
    }
}
