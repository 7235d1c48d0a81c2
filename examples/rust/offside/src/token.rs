//! The tokens. They are this program's own, and the grammar finds its terminals in them by patterns.

#[derive(Clone, Copy, Debug)]
pub enum Token<'a> {
    Word(&'a str),
    Number(i64),
    Sign(char),
    /// A line break and the blank lines after it, up to the text of a line that has this `indent`.
    Break {
        indent: usize,
    },
    /// What [`Layout`](crate::layout::Layout) makes of the breaks.
    Layout(Mark),
}

#[derive(Clone, Copy, Debug)]
pub enum Mark {
    EndOfLine,
    Indent,
    Dedent,
    /// A line that returns to a column at which no open block began.
    Misaligned,
}
