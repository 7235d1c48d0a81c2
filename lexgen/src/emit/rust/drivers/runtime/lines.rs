//~ Lines and columns are counted when somebody asks, so that they cost nothing otherwise.
/// A line and a column, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LineColumn {
    /// One more than the number of newlines before the place.
    pub line: usize,
    /// Counts characters, or bytes in a scanner that is not over Unicode.
    pub column: usize,
}

impl LineColumn {
    const FIRST: Self = Self { line: 1, column: 1 };

    /// The place after `text`, which begins here.
    fn after<U: Unit>(self, text: &[u8]) -> Self {
        match text.iter().rposition(|&byte| byte == b'\n') {
            None => Self { line: self.line, column: self.column + U::count(text) },
            Some(last) => Self {
                line: self.line + 1 + text[..last].iter().filter(|&&byte| byte == b'\n').count(),
                column: 1 + U::count(&text[last + 1..]),
            },
        }
    }
}

impl fmt::Display for LineColumn {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

impl<I: Input, R: Rules> Matcher<I, R> {
    fn start_place(&self) -> LineColumn {
        self.place_of(self.start)
    }

    /// An `offset` before the last one that was asked for needs all the input at hand.
    fn place_of(&self, offset: usize) -> LineColumn {
        let (known, place) = match self.known_start.get() {
            (known, place) if known <= offset => (known, place),
            _ => (0, LineColumn::FIRST),
        };
        let place = place.after::<R::Unit>(self.input.slice(known..offset));
        if offset <= self.start {
            self.known_start.set((offset, place));
        }
        place
    }

    /// It goes on from the last end if it can, since `more` and `less` make matches overlap.
    fn end_place(&self) -> LineColumn {
        let (start, end) = (self.start, self.end);
        let (known, mut place) = self.known_end.get();
        if (start..=end).contains(&known) {
            place = place.after::<R::Unit>(self.input.slice(known..end));
        } else if known > end
            && known - end < end - start
            && !self.input.slice(end..known).contains(&b'\n')
        {
            place.column -= R::Unit::count(self.input.slice(end..known));
        } else {
            place = self.start_place().after::<R::Unit>(self.input.slice(start..end));
        }
        if end >= known || known - end < end - start {
            self.known_end.set((end, place));
        }
        place
    }
}
