//! The matches of a scanner in a text, for `--scan`.

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::encoding::printable;
use common::grid::Grid;
use serde_json::json;

use crate::interpret::{Lexer, Match, Outcome, Token};

/// A table is printed in pages of this many rows, so that a long text needs little memory.
const PAGE: usize = 10_000;

/// Gives the matches in `input` to `write`, piece by piece, and then the doubts about actions.
pub(crate) fn print<E>(
    lexer: &Lexer,
    input: &[u8],
    format: Format,
    mut write: impl FnMut(&str) -> Result<(), E>,
) -> Result<Vec<Diagnostic>, E> {
    let mut doubts = Vec::new();
    let mut place = Place { offset: 0, line: 1, column: 1, unicode: lexer.spec.options.unicode };
    let mut rows = lexer.scan(input).map(|mut found| {
        doubts.extend(found.doubt.take().filter(|doubt| !doubts.contains(doubt)));
        place.advance(input, found.span.start);
        Row { text: &input[found.span.clone()], found, place }
    });
    write(if format == Format::Json { "{\"matches\": [" } else { "" })?;
    for number in 0.. {
        let page: Vec<Row<'_>> = rows.by_ref().take(PAGE).collect();
        if page.is_empty() && (number > 0 || format == Format::Json) {
            break;
        }
        let separator = if format == Format::Json { "," } else { "\n" };
        write(if number == 0 { "" } else { separator })?;
        write(&match format {
            Format::Json => page.iter().map(Row::json).collect::<Vec<_>>().join(","),
            Format::Markdown => table(lexer, &page).markdown(),
            Format::Latex => table(lexer, &page).latex(),
            Format::Text | Format::Dot => table(lexer, &page).text(),
        })?;
    }
    write(if format == Format::Json { "\n]}\n" } else { "" })?;
    drop(rows);
    Ok(doubts)
}

#[derive(Clone, Copy)]
struct Place {
    offset: usize,
    line: usize,
    column: usize,
    /// Columns count characters, not bytes.
    unicode: bool,
}

impl Place {
    fn advance(&mut self, input: &[u8], offset: usize) {
        for &byte in &input[self.offset..offset] {
            match byte {
                b'\n' => (self.line, self.column) = (self.line + 1, 1),
                0x80..0xC0 if self.unicode => {}
                _ => self.column += 1,
            }
        }
        self.offset = offset;
    }
}

struct Row<'a> {
    found: Match<'a>,
    text: &'a [u8],
    place: Place,
}

impl Row<'_> {
    fn token(&self) -> Option<String> {
        match &self.found.outcome {
            Outcome::Skipped | Outcome::Unmatched => None,
            Outcome::Unknown => Some("?".to_owned()),
            Outcome::Token(Token::Named(name)) => Some(printable(name)),
            Outcome::Token(Token::Character(character)) => Some(format!("{character:?}")),
            Outcome::Token(Token::Number(number)) => Some(number.to_string()),
        }
    }

    fn json(&self) -> String {
        let Self { found, place, .. } = self;
        let value = json!({
            "line": place.line,
            "column": place.column,
            "start": found.span.start,
            "end": found.span.end,
            "condition": found.condition,
            "rule": found.rule,
            "text": String::from_utf8_lossy(self.text),
            "token": self.token(),
        });
        format!("\n  {value}")
    }
}

fn table(lexer: &Lexer, rows: &[Row<'_>]) -> Grid {
    let has_tokens = rows.iter().any(|row| row.token().is_some());
    let shown = [true, true, lexer.spec.conditions.len() > 1, true, has_tokens, true];
    let select = |cells: [String; 6]| {
        cells.into_iter().zip(shown).filter_map(|(cell, is)| is.then_some(cell))
    };
    let mut grid = Grid::new(select(
        ["line", "column", "condition", "rule", "token", "text"].map(String::from),
    ));
    for row in rows {
        let Row { found, place, text } = row;
        let rule = match found.rule {
            Some(number) => number.to_string(),
            None if found.span.is_empty() || found.outcome != Outcome::Unmatched => {
                "<<EOF>>".to_owned()
            }
            None => "none".to_owned(),
        };
        let (line, column) = (place.line.to_string(), place.column.to_string());
        let token = row.token().unwrap_or_default();
        grid.row(select([line, column, found.condition.to_owned(), rule, token, quoted(text)]));
    }
    grid
}

/// `text` in quotes, on one line.
fn quoted(text: &[u8]) -> String {
    let mut quoted = String::from('"');
    for chunk in text.utf8_chunks() {
        let valid = format!("{:?}", chunk.valid());
        quoted.push_str(&valid[1..valid.len() - 1]);
        quoted.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    quoted + "\""
}
