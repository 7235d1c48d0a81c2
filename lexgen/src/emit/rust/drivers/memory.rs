//~ Input that is all in memory: a `&str` or a `&[u8]`.
#[derive(Clone, Copy)]
struct Input<'input>(&'input hole!(slice_type));

impl<'input> Input<'input> {
    fn new(source: hole!(input_type)) -> Self {
        Self(source.as_ref())
    }

    /// The bytes at hand, and the offset of the first.
    #[inline(always)]
    fn window(&self) -> (&'input [u8], usize) {
        (self.0.as_ref(), 0)
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn bytes(&self, span: Range<usize>) -> &'input [u8] {
        &self.window().0[span]
    }

    #[inline(always)]
    fn byte(&mut self, offset: usize) -> Option<u8> {
        self.window().0.get(offset).copied()
    }

    fn take_error(&mut self) -> Option<ScanError> {
        None
    }
}

impl<'input> Scanner<'input> {
    /// The input after the current match.
    pub fn rest(&self) -> &'input hole!(slice_type) {
        &self.input.0[self.end..]
    }

    /// Adds the next `len` bytes of the input to the match, or as many as there are. A character
    /// is added whole.
    pub fn advance(&mut self, len: usize) {
        self.lengthen(whole_characters(self.rest().as_ref(), len));
    }

    /// The line and the column of any offset, such as that of a syntax error.
    pub fn locate(&self, offset: usize) -> LineColumn {
        let offset = offset.min(self.input.0.len());
        let (known, place) = match self.landmark.get() {
            (known, place) if known <= offset => (known, place),
            _ => (0, LineColumn::FIRST),
        };
        let place = place.after(self.input.bytes(known..offset));
        if offset <= self.start {
            self.landmark.set((offset, place));
        }
        place
    }

    fn release_scanned_input(&mut self) {}
}

impl<'input> Clone for Scanner<'input>
where
    for<'any> YyExtra<'input>: Clone,
{
    fn clone(&self) -> Self {
        Self {
            extra: Clone::clone(&self.extra),
            suspended: self.suspended.clone(),
            memo: self.memo.clone(),
            landmark: self.landmark.clone(),
            ..*self
        }
    }
}
