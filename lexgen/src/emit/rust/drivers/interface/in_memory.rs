//~ What a scanner can do only if all its input is in memory.
impl<'input> Scanner<'input> {
    /// The input after the current match.
    pub fn rest(&self) -> hole!(input, &'input str) {
        &self.matcher.input[self.matcher.end..]
    }

    /// Adds the next `len` bytes of the input to the match, or as many as there are. A character
    /// is added whole.
    pub fn advance(&mut self, len: usize) {
        self.matcher.lengthen(<Dfa as Rules>::Unit::round_up(self.rest().as_ref(), len));
    }

    /// The line and the column of any offset, such as that of a syntax error.
    pub fn locate(&self, offset: usize) -> LineColumn {
        self.matcher.place_of(offset.min(self.matcher.input.len()))
    }
}

impl<'input> Clone for Scanner<'input>
where
    for<'any> YyExtra<'input>: Clone,
{
    fn clone(&self) -> Self {
        Self {
            extra: Clone::clone(&self.extra),
            matcher: self.matcher.clone(),
            suspended: self.suspended.clone(),
            ..*self
        }
    }
}
