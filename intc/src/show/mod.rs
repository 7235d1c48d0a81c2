//! The views of `--show`, one for each stage. None shows what the standard headers declare.

mod ast;
mod bytecode;
mod outline;
mod source;
mod symbols;
mod typed;

use common::grid::Grid;
use common::source::Source;

pub use self::ast::syntax_tree;
pub use self::bytecode::bytecode;

pub use self::source::source;
pub use self::symbols::symbols;
pub use self::typed::typed_tree;
use crate::library;
use crate::syntax::{Lexeme, Token};

/// The tokens after preprocessing.
pub fn tokens(lexemes: &[Lexeme], source: &Source) -> String {
    let mut grid = Grid::new(["Line", "Kind", "Text"]);
    for lexeme in lexemes.iter().filter(|lexeme| !library::is_in_header(lexeme.span, source)) {
        let kind = match lexeme.token {
            Token::Identifier => "identifier",
            Token::Number => "number",
            Token::Character => "character",
            Token::String => "string",
            Token::Stray | Token::UnclosedQuote | Token::Unsupported => "invalid",
            _ if lexeme.is_word() => "keyword",
            _ => "punctuator",
        };
        grid.row([&line(lexeme.span.start, source), kind, &lexeme.text]);
    }
    grid.text()
}

/// The line of `offset`, with its file unless that is the script.
pub fn line(offset: u32, source: &Source) -> String {
    match source.file_and_line(offset) {
        (file, line) if file == source.name() => line.to_string(),
        (file, line) => format!("{file}:{line}"),
    }
}
