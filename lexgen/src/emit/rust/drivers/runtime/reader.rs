//~ Input that comes from a reader, which needs `std`.
struct Reader<'input> {
    /// `None` after its end or its first error.
    source: Option<Box<dyn std::io::Read + 'input>>,
    error: Option<std::io::Error>,
    /// Its first `filled` bytes are the input from `base` on.
    buffer: Vec<u8>,
    filled: usize,
    base: usize,
}

impl<'input> Reader<'input> {
    const FIRST_CAPACITY: usize = 1 << 16;

    fn new(source: impl std::io::Read + 'input) -> Self {
        Self { source: Some(Box::new(source)), error: None, buffer: Vec::new(), filled: 0, base: 0 }
    }

    #[cold]
    fn fill(&mut self) -> Option<()> {
        let source = self.source.as_mut()?;
        if self.filled == self.buffer.len() {
            self.buffer.resize((2 * self.filled).max(Self::FIRST_CAPACITY), 0);
        }
        match source.read(&mut self.buffer[self.filled..]) {
            Ok(0) => self.source = None,
            Ok(len) => self.filled += len,
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(error) => (self.source, self.error) = (None, Some(error)),
        }
        Some(())
    }
}

impl Input for Reader<'_> {
    type Error = std::io::Error;

    #[inline(always)]
    fn window(&self) -> (&[u8], usize) {
        (&self.buffer[..self.filled], self.base)
    }

    /// Reads only if it must, so that a terminal is answered line by line.
    #[inline]
    fn byte(&mut self, offset: usize) -> Option<u8> {
        while offset - self.base >= self.filled {
            self.fill()?;
        }
        Some(self.buffer[offset - self.base])
    }

    fn take_error(&mut self) -> Option<Self::Error> {
        self.error.take()
    }

    fn would_release(&self, offset: usize) -> bool {
        offset - self.base > self.filled / 2 + 1
    }

    /// One byte stays, which tells whether a line starts.
    fn release(&mut self, offset: usize) {
        let len = offset - self.base - 1;
        self.buffer.copy_within(len..self.filled, 0);
        self.filled -= len;
        self.base += len;
    }
}
