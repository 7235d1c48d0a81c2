//~ Input that comes from a reader. Offsets count from the start of the stream.
struct Input<'input> {
    /// `None` after its end or its first error.
    reader: Option<Box<dyn std::io::Read + 'input>>,
    error: Option<std::io::Error>,
    /// Its first `filled` bytes are the input from `base` on.
    buffer: Vec<u8>,
    filled: usize,
    base: usize,
}

impl<'input> Input<'input> {
    const FIRST_CAPACITY: usize = 1 << 16;

    fn new(reader: hole!(input_type)) -> Self {
        Self { reader: Some(Box::new(reader)), error: None, buffer: Vec::new(), filled: 0, base: 0 }
    }

    /// The bytes at hand, and the offset of the first.
    #[inline(always)]
    fn window(&self) -> (&[u8], usize) {
        (&self.buffer[..self.filled], self.base)
    }

    /// How much has been read.
    fn len(&self) -> usize {
        self.base + self.filled
    }

    #[inline(always)]
    fn bytes(&self, span: Range<usize>) -> &[u8] {
        &self.buffer[span.start - self.base..span.end - self.base]
    }

    /// Reads only if it must, so that a terminal is answered line by line.
    #[inline]
    fn byte(&mut self, offset: usize) -> Option<u8> {
        while offset - self.base >= self.filled {
            self.fill()?;
        }
        Some(self.buffer[offset - self.base])
    }

    #[cold]
    fn fill(&mut self) -> Option<()> {
        let reader = self.reader.as_mut()?;
        if self.filled == self.buffer.len() {
            self.buffer.resize((2 * self.filled).max(Self::FIRST_CAPACITY), 0);
        }
        match reader.read(&mut self.buffer[self.filled..]) {
            Ok(0) => self.reader = None,
            Ok(len) => self.filled += len,
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(error) => (self.reader, self.error) = (None, Some(error)),
        }
        Some(())
    }

    fn take_error(&mut self) -> Option<ScanError> {
        self.error.take().map(ScanError::Io)
    }
}

impl Scanner<'_> {
    /// Drops the input before the current match once it is most of the buffer. One byte stays,
    /// which tells whether a line starts.
    fn release_scanned_input(&mut self) {
        let len = (self.start - self.input.base).saturating_sub(1);
        if len > self.input.filled / 2 {
            self.start_place();
            let input = &mut self.input;
            input.buffer.copy_within(len..input.filled, 0);
            input.filled -= len;
            input.base += len;
        }
    }
}
