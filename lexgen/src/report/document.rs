//! Titles, tables and lines, in the notations for people to read.

use common::choice::Format;
use common::encoding::printable;
use common::grid::Grid;
use common::{escape, latex};

pub(super) enum Part {
    /// It says what the next part is.
    Title(String),
    Line(String),
    Table(Grid),
    /// Lines in one of our notations, to be copied as they are.
    Code(String),
    /// TikZ, which only LaTeX shows.
    Picture(String),
}

/// A `format` that is not for reading is taken as text.
pub(super) fn print(parts: Vec<Part>, format: Format) -> String {
    let print = |part| match (part, format) {
        (Part::Title(title), Format::Latex) => Some(latex::heading(&title)),
        (Part::Line(line), Format::Latex) => Some(latex::paragraph(&line)),
        (Part::Table(grid), Format::Latex) => Some(grid.latex()),
        (Part::Code(code), Format::Latex) => Some(latex::verbatim(&code)),
        (Part::Picture(picture), Format::Latex) => Some(latex::fitted(&picture)),
        (Part::Picture(_), _) => None,
        (Part::Title(line) | Part::Line(line), Format::Markdown) => {
            Some(escape::markdown(&line) + "\n")
        }
        (Part::Table(grid), Format::Markdown) => Some(grid.markdown()),
        (Part::Code(code), Format::Markdown) => {
            Some(printable(&code).lines().flat_map(|line| ["    ", line, "\n"]).collect())
        }
        (Part::Title(line) | Part::Line(line) | Part::Code(line), _) => {
            Some(printable(&line) + "\n")
        }
        (Part::Table(grid), _) => Some(grid.text()),
    };
    let separator = if format == Format::Latex { "" } else { "\n" };
    parts.into_iter().filter_map(print).collect::<Vec<_>>().join(separator)
}
