//! Headings, sentences and tables, which print as text, Markdown, LaTeX or HTML, or as a picture in DOT.

use common::choice::Format;
use common::encoding::printable;
use common::grid::{Grid, width};
use common::{escape, latex};
use serde_json::Value;

use super::spelling::json_text;

pub(crate) const FONT: &str = "Helvetica";
pub(crate) const HEADING_COLOUR: &str = "#e3ecf7";
pub(crate) const CONFLICT_COLOUR: &str = "#fbd9d5";
/// A list in a cell breaks into lines of this many columns, where the format cannot break it.
const LIST_WIDTH: usize = 56;

#[derive(Default)]
pub(crate) struct Document {
    blocks: Vec<Block>,
}

enum Block {
    Heading(String),
    Sentence(String),
    /// Lines that keep their spaces.
    Drawing(String),
    /// A drawing, with the TikZ picture that LaTeX gets in its place.
    Picture(String, String),
    /// The first row is the heading.
    Table(Vec<Vec<Cell>>),
}

#[derive(Clone)]
pub(super) enum Cell {
    Plain(String),
    /// Words that may be spread over several lines.
    List(String),
    /// Actions that compete, one a line.
    Conflict(String),
}

impl<Text: Into<String>> From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self::Plain(text.into())
    }
}

impl Cell {
    fn into_text(self, format: Format) -> String {
        match self {
            Self::List(text) if format != Format::Markdown => wrapped(&text),
            Self::Plain(text) | Self::List(text) | Self::Conflict(text) => text,
        }
    }
}

/// Prints the JSON or the document of a view, whichever `format` needs.
pub(crate) fn render(
    format: Format,
    json: impl FnOnce() -> Value,
    document: impl FnOnce() -> Document,
) -> String {
    if format == Format::Json { json_text(&json()) } else { document().print(format) }
}

impl Document {
    /// In any format but JSON, which has a shape of its own for each view.
    pub(crate) fn print(self, format: Format) -> String {
        let paragraphs = |print: fn(Block) -> String| {
            self.blocks.into_iter().map(print).collect::<Vec<_>>().join("\n")
        };
        match format {
            Format::Markdown => paragraphs(markdown),
            Format::Latex => paragraphs(latex),
            Format::Dot => format!(
                "digraph view {{\n  node [shape=plain, fontname=\"{FONT}\"]\n  view [label=<\
                 <table border=\"0\" cellspacing=\"6\">\n{}\n  </table>>]\n}}\n",
                paragraphs(dot_row)
            ),
            _ => paragraphs(text),
        }
    }

    pub(super) fn heading(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Heading(text.into()));
    }

    pub(crate) fn sentence(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Sentence(text.into()));
    }

    pub(crate) fn drawing(&mut self, lines: String) {
        self.blocks.push(Block::Drawing(lines));
    }

    pub(super) fn picture(&mut self, lines: String, tikz: String) {
        self.blocks.push(Block::Picture(lines, tikz));
    }

    /// The markup for the HTML page.
    pub(super) fn html(self) -> String {
        self.blocks.into_iter().map(html).collect()
    }

    pub(super) fn table<'a>(
        &mut self,
        title: impl Into<String>,
        heading: impl IntoIterator<Item = &'a str>,
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) {
        self.heading(title);
        let heading = heading.into_iter().map(Cell::from).collect();
        self.blocks.push(Block::Table([heading].into_iter().chain(rows).collect()));
    }
}

fn text(block: Block) -> String {
    match block {
        Block::Heading(line) | Block::Sentence(line) => printable(&line) + "\n",
        Block::Drawing(lines) | Block::Picture(lines, _) => printable(&lines),
        Block::Table(rows) => grid(rows, Format::Text).text(),
    }
}

fn markdown(block: Block) -> String {
    match block {
        Block::Heading(line) => format!("### {}\n", escape::markdown(&line)),
        Block::Sentence(line) => escape::markdown(&line) + "\n",
        // No text can close an indented block, as it could a fenced one.
        Block::Drawing(lines) | Block::Picture(lines, _) => {
            printable(&lines).lines().flat_map(|it| ["    ", it, "\n"]).collect()
        }
        Block::Table(rows) => grid(rows, Format::Markdown).markdown(),
    }
}

fn latex(block: Block) -> String {
    match block {
        Block::Heading(line) => latex::heading(&line),
        Block::Sentence(line) => latex::paragraph(&line),
        Block::Drawing(lines) => latex::verbatim(&lines),
        Block::Picture(_, tikz) => tikz,
        Block::Table(rows) => grid(rows, Format::Latex).latex(),
    }
}

/// A cell holds its text alone, since a table may have a hundred thousand.
fn html(block: Block) -> String {
    let row = |(index, cells): (usize, Vec<Cell>)| {
        let cell = |cell: Cell| {
            let tag = match cell {
                _ if index == 0 => "<th>",
                Cell::Conflict(_) => "<td class=\"conflict\">",
                Cell::List(_) => "<td class=\"list\">",
                Cell::Plain(_) => "<td>",
            };
            tag.to_owned() + &escape::html(&cell.into_text(Format::Markdown))
        };
        format!("<tr>{}\n", cells.into_iter().map(cell).collect::<String>())
    };
    match block {
        Block::Heading(line) => format!("<h2>{}</h2>\n", escape::html(&line)),
        Block::Sentence(line) => format!("<p>{}</p>\n", escape::html(&line)),
        Block::Drawing(lines) | Block::Picture(lines, _) => {
            format!("<pre>{}</pre>\n", escape::html(&lines))
        }
        Block::Table(rows) => {
            let rows: String = rows.into_iter().enumerate().map(row).collect();
            format!("<div class=\"grid\"><table>\n{rows}</table></div>\n")
        }
    }
}

fn grid(rows: Vec<Vec<Cell>>, format: Format) -> Grid {
    let mut rows = rows.into_iter().map(|row| row.into_iter().map(move |it| it.into_text(format)));
    let mut grid = Grid::new(rows.next().into_iter().flatten());
    for row in rows {
        grid.row(row);
    }
    grid
}

fn dot_row(block: Block) -> String {
    let content = match block {
        Block::Heading(line) => format!("<b>{}</b>", escape::dot_html(&line)),
        Block::Sentence(lines) | Block::Drawing(lines) | Block::Picture(lines, _) => {
            escape::dot_lines(&wrapped_at(&lines, 90))
        }
        Block::Table(rows) => {
            let cell = |row: usize, cell: Cell| {
                let colour = match cell {
                    Cell::Conflict(_) => CONFLICT_COLOUR,
                    _ if row == 0 => HEADING_COLOUR,
                    _ => "white",
                };
                let lines = escape::dot_lines(&cell.into_text(Format::Dot));
                format!("<td bgcolor=\"{colour}\">{lines}</td>")
            };
            let row = |(index, cells): (usize, Vec<Cell>)| {
                let cells: String = cells.into_iter().map(|it| cell(index, it)).collect();
                format!("      <tr>{cells}</tr>\n")
            };
            format!(
                "<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" cellpadding=\"5\" \
                 color=\"gray60\">\n{}    </table>",
                rows.into_iter().enumerate().map(row).collect::<String>()
            )
        }
    };
    format!("    <tr><td align=\"left\">{content}</td></tr>")
}

pub(super) fn wrapped(text: &str) -> String {
    wrapped_at(text, LIST_WIDTH)
}

pub(crate) fn wrapped_at(text: &str, columns: usize) -> String {
    let (mut lines, mut column) = (String::new(), 0);
    for word in text.split(' ') {
        if column > 0 {
            let fits = column + width(word) <= columns;
            lines.push(if fits { ' ' } else { '\n' });
            column = if fits { column } else { 0 };
        }
        lines.push_str(word);
        column += width(word) + 1;
    }
    lines
}
