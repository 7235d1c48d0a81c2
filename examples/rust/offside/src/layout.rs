//! The offside rule: turns the indentation of lines into tokens that open and close blocks.

use std::collections::VecDeque;
use std::ops::Range;

use crate::token::{Mark, Token};

type Item<'a, E> = (Result<Token<'a>, E>, Range<usize>);

/// The tokens of a scanner, with marks in the place of line breaks. Between parentheses a line break
/// means nothing.
pub struct Layout<'a, I, E> {
    tokens: I,
    /// The columns of the open blocks, but for the outermost.
    columns: Vec<usize>,
    parentheses: usize,
    /// The indentation of a line of which no token has come yet.
    new_line: Option<usize>,
    /// Where the last token ends, if its line is still to be ended.
    open_line: Option<usize>,
    pending: VecDeque<Item<'a, E>>,
}

impl<'a, I, E> Layout<'a, I, E> {
    pub fn new(tokens: I) -> Self {
        let (columns, pending) = Default::default();
        Self { tokens, columns, parentheses: 0, new_line: None, open_line: None, pending }
    }

    /// Ends the last line, and opens or closes blocks for one that begins `at` with this `indent`.
    fn begin_line(&mut self, indent: usize, at: usize) {
        let mut add = |mark, at| self.pending.push_back((Ok(Token::Layout(mark)), at..at));
        self.open_line.take().into_iter().for_each(|end| add(Mark::EndOfLine, end));
        let column = |columns: &[usize]| columns.last().copied().unwrap_or(0);
        if indent > column(&self.columns) {
            self.columns.push(indent);
            add(Mark::Indent, at);
        }
        while self.columns.pop_if(|column| *column > indent).is_some() {
            add(Mark::Dedent, at);
        }
        if indent != column(&self.columns) {
            add(Mark::Misaligned, at);
        }
    }
}

impl<'a, I: Iterator<Item = Item<'a, E>>, E> Iterator for Layout<'a, I, E> {
    type Item = Item<'a, E>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.pending.is_empty() {
            let Some((token, span)) = self.tokens.next() else {
                self.begin_line(0, self.open_line?);
                break;
            };
            match token {
                Ok(Token::Break { indent }) => {
                    self.new_line = Some(indent).filter(|_| self.parentheses == 0);
                    continue;
                }
                Ok(Token::Sign('(')) => self.parentheses += 1,
                Ok(Token::Sign(')')) => self.parentheses = self.parentheses.saturating_sub(1),
                _ => {}
            }
            if let Some(indent) = self.new_line.take() {
                self.begin_line(indent, span.start);
            }
            self.open_line = Some(span.end);
            self.pending.push_back((token, span));
        }
        self.pending.pop_front()
    }
}
