//! A place in a specification, and the steps that both of its sections take.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{self, Piece, PieceKind};
use common::source::Span;

use crate::regex::is_name_byte;

/// The text ends in a newline, so every line does.
pub(super) struct Lines<'a> {
    pub text: &'a str,
    pub offset: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    pub fn is_done(&self) -> bool {
        self.offset == self.text.len()
    }

    /// What is left of this line, without the newline.
    pub fn line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    pub fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.offset += if found { expected.len() } else { 0 };
        found
    }

    /// Passes the characters that `belong`, and gives them with their place.
    pub fn take(&mut self, belong: impl Fn(char) -> bool) -> (&'a str, Span) {
        let (rest, start) = (self.rest(), self.offset);
        let len = rest.find(|character| !belong(character)).unwrap_or(rest.len());
        self.offset += len;
        (&rest[..len], self.since(start))
    }

    /// Passes white space within the line, and tells whether there was any.
    pub fn skip_blanks(&mut self) -> bool {
        !self.take(is_blank).0.is_empty()
    }

    pub fn next_line(&mut self) {
        self.offset += self.line().len();
        self.eat("\n");
    }

    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.offset)
    }

    /// The place of the next character.
    pub fn here(&self) -> Span {
        Span::new(self.offset, self.offset + self.line().chars().next().map_or(0, char::len_utf8))
    }

    pub fn at_comment(&self) -> bool {
        self.rest().starts_with("/*") || self.rest().starts_with("//")
    }

    /// Passes the comment that starts here. As in C, block comments do not nest.
    pub fn skip_comment(&mut self) -> Result<(), Diagnostic> {
        let start = self.offset;
        if !self.eat("/*") {
            self.offset += self.line().len();
            return Ok(());
        }
        let len = self.rest().find("*/");
        self.offset = len.map_or(self.text.len(), |len| self.offset + len + "*/".len());
        len.map(drop).ok_or_else(|| unclosed("comment", start))
    }

    /// Passes a line of code, and the further lines of a comment that it opens.
    pub fn skip_code_line(&mut self, language: Language) -> Result<(), Diagnostic> {
        let start = self.offset;
        for piece in embedded::pieces(self.rest(), language) {
            self.offset = start + piece.range.end;
            if piece.text == "\n" {
                break;
            } else if self.is_done() && !piece.closed {
                return Err(unclosed(name_of(&piece), start + piece.range.start));
            }
        }
        Ok(())
    }

    /// Reads from `%{` to `%}`, and gives the place of the code between them. A `%}` in a comment
    /// or a literal counts only at the start of a line.
    pub fn percent_block(&mut self, language: Language) -> Result<Span, Diagnostic> {
        let opening = self.offset;
        self.eat("%{");
        let (start, rest) = (self.offset, self.rest());
        let len = embedded::pieces(rest, language).find_map(|piece| {
            let at = piece.range.start;
            let within = || piece.text.find("\n%}").map(|newline| at + newline + 1);
            rest[at..].starts_with("%}").then_some(at).or_else(within)
        });
        self.offset = len.map_or(self.text.len(), |len| start + len + "%}".len());
        len.map(|len| Span::new(start, start + len)).ok_or_else(|| {
            Diagnostic::error("this `%{` is never closed").label(opening..start, "expected `%}`")
        })
    }
}

/// The error for a `{`, a comment or a literal without its end.
pub(super) fn unclosed(what: &str, offset: usize) -> Diagnostic {
    Diagnostic::error(format!("this {what} is never closed")).at(offset..offset + 1)
}

/// What a message calls a piece that lacks its end.
pub(super) fn name_of(piece: &Piece) -> &'static str {
    if piece.kind == PieceKind::Comment { "comment" } else { "literal" }
}

pub(super) fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\x0C')
}

pub(super) fn is_name(character: char) -> bool {
    u8::try_from(character).is_ok_and(|byte| is_name_byte(&byte))
}

pub(super) fn starts_name(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '_'
}
