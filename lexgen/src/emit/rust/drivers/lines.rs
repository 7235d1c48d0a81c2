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
    fn after(self, text: &[u8]) -> Self {
        match text.iter().rposition(|&byte| byte == b'\n') {
            None => Self { line: self.line, column: self.column + count_units(text) },
            Some(last) => Self {
                line: self.line + 1 + text[..last].iter().filter(|&&byte| byte == b'\n').count(),
                column: 1 + count_units(&text[last + 1..]),
            },
        }
    }
}

impl fmt::Display for LineColumn {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

impl Scanner<'_> {
    /// The line on which the current match begins.
    pub fn line(&self) -> usize {
        self.start_place().line
    }

    /// The column in which the current match begins.
    pub fn column(&self) -> usize {
        self.start_place().column
    }

    /// Where the current match begins, and the place just after it.
    pub fn location(&self) -> Range<LineColumn> {
        let start = self.start_place();
        start..start.after(self.bytes())
    }

    fn start_place(&self) -> LineColumn {
        let (offset, place) = self.landmark.get();
        let place = place.after(self.input.bytes(offset..self.start));
        self.landmark.set((self.start, place));
        place
    }
}
