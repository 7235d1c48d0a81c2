//! The matches of a scanner in a text, for `--scan`.

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::grid::Grid;
use serde_json::json;

use super::diagram::Diagram;
use super::document::{self, Part};
use super::steps::{MOST_STEPS, Steps};
use super::tables;
use crate::interpret::{Lexer, Match, Outcome};

/// A table is printed in pages of this many rows, so that a long text needs little memory.
const PAGE: usize = 10_000;

/// Gives the matches in `input` to `write`, piece by piece, and then the doubts about actions. With
/// the minimal DFA of the rules as `automaton`, each match has its steps.
pub(crate) fn print<E>(
    lexer: &Lexer,
    input: &[u8],
    automaton: Option<&Diagram>,
    format: Format,
    mut write: impl FnMut(&str) -> Result<(), E>,
) -> Result<Vec<Diagnostic>, E> {
    let (mut doubts, mut step_count) = (Vec::new(), 0);
    let mut place = Place { offset: 0, line: 1, column: 1, unicode: lexer.spec.options.unicode };
    let rows = lexer.scan(input).map_while(|mut found| {
        doubts.extend(found.doubt.take().filter(|doubt| !doubts.contains(doubt)));
        let steps = automaton.map(|automaton| Steps::new(automaton, input, &found));
        step_count += steps.as_ref().map_or(0, Steps::len);
        if step_count > MOST_STEPS {
            let fault = Diagnostic::error(format!(
                "the scan takes more than the limit of {MOST_STEPS} steps"
            ));
            doubts.push(fault.help("show the steps of a shorter text"));
            return None;
        }
        place.advance(input, found.span.start);
        Some(Row { text: &input[found.span.clone()], found, place, steps })
    });
    let mut rows = rows.fuse();
    write(if format == Format::Json { "{\"matches\": [" } else { "" })?;
    for number in 0.. {
        let page: Vec<Row<'_>> = rows.by_ref().take(PAGE).collect();
        if page.is_empty() && (number > 0 || format == Format::Json) {
            break;
        }
        let separator = if format == Format::Json { "," } else { "\n" };
        write(if number == 0 { "" } else { separator })?;
        if format == Format::Json {
            write(&page.iter().map(Row::json).collect::<Vec<_>>().join(","))?;
            continue;
        }
        let mut parts = Vec::new();
        if number == 0 {
            parts.extend(
                automaton.into_iter().flat_map(|automaton| tables::alone(automaton, format)),
            );
            parts.push(Part::Title("Matches".to_owned()));
        }
        parts.push(Part::Table(table(lexer, &page)));
        write(&document::print(parts, format))?;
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
    steps: Option<Steps<'a>>,
}

impl Row<'_> {
    fn token(&self) -> Option<String> {
        match &self.found.outcome {
            Outcome::Skipped | Outcome::Unmatched => None,
            Outcome::Unknown => Some("?".to_owned()),
            Outcome::Token(token) => Some(token.to_string()),
        }
    }

    fn json(&self) -> String {
        let Self { found, place, .. } = self;
        let mut value = json!({
            "line": place.line,
            "column": place.column,
            "start": found.span.start,
            "end": found.span.end,
            "condition": found.condition,
            "rule": found.rule,
            "text": String::from_utf8_lossy(self.text),
            "token": self.token(),
        });
        if let Some(steps) = &self.steps {
            value["path"] = json!(steps.names());
            value["backed_up"] = json!(steps.given_back.len());
        }
        format!("\n  {value}")
    }
}

fn table(lexer: &Lexer, rows: &[Row<'_>]) -> Grid {
    let has_tokens = rows.iter().any(|row| row.token().is_some());
    let has_steps = rows.iter().any(|row| row.steps.is_some());
    let shown =
        [true, true, lexer.spec.conditions.len() > 1, true, has_tokens, true, has_steps, has_steps];
    let select = |cells: [String; 8]| {
        cells.into_iter().zip(shown).filter_map(|(cell, is)| is.then_some(cell))
    };
    let mut grid = Grid::new(select(
        ["line", "column", "condition", "rule", "token", "text", "states", "backs up"]
            .map(String::from),
    ));
    for row in rows {
        let Row { found, place, text, steps } = row;
        let rule = match found.rule {
            Some(number) => number.to_string(),
            None if found.span.is_empty() || found.outcome != Outcome::Unmatched => {
                "<<EOF>>".to_owned()
            }
            None => "none".to_owned(),
        };
        let (line, column) = (place.line.to_string(), place.column.to_string());
        let token = row.token().unwrap_or_default();
        let states = steps.as_ref().map(Steps::text).unwrap_or_default();
        let given_back = steps.as_ref().map(|steps| steps.given_back).filter(|it| !it.is_empty());
        let (condition, given_back) =
            (found.condition.to_owned(), given_back.map(quoted).unwrap_or_default());
        grid.row(select([line, column, condition, rule, token, quoted(text), states, given_back]));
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
