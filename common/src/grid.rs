//! A table of text, printed aligned for a terminal, as Markdown or as LaTeX.

use unicode_width::UnicodeWidthStr;

use crate::encoding::printable;
use crate::escape;

/// A heading and rows. A cell may have several lines, and a short row ends in empty cells.
#[derive(Clone, Debug)]
pub struct Grid {
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Grid {
    pub fn new<T: Into<String>>(heading: impl IntoIterator<Item = T>) -> Self {
        Self { heading: heading.into_iter().map(Into::into).collect(), rows: Vec::new() }
    }

    pub fn row<T: Into<String>>(&mut self, cells: impl IntoIterator<Item = T>) -> &mut Self {
        let mut row: Vec<String> = cells.into_iter().map(Into::into).collect();
        row.resize(self.heading.len(), String::new());
        self.rows.push(row);
        self
    }

    /// Columns two spaces apart, with a rule under the heading.
    pub fn text(&self) -> String {
        let mut widths = vec![0; self.heading.len()];
        for row in std::iter::once(&self.heading).chain(&self.rows) {
            for (column_width, cell) in widths.iter_mut().zip(row) {
                *column_width = cell.lines().map(width).fold(*column_width, usize::max);
            }
        }
        let rule: Vec<String> = widths.iter().map(|&width| "─".repeat(width)).collect();
        let mut text = String::new();
        for row in [&self.heading, &rule].into_iter().chain(&self.rows) {
            let mut cells: Vec<_> = row.iter().map(|cell| cell.lines()).collect();
            for _ in 0..row.iter().map(|cell| cell.lines().count()).fold(1, usize::max) {
                let mut line = String::new();
                for (cell, column_width) in cells.iter_mut().zip(&widths) {
                    let part = cell.next().unwrap_or("");
                    line.push_str(&printable(part));
                    line.extend(std::iter::repeat_n(' ', column_width - width(part) + 2));
                }
                text.extend([line.trim_end(), "\n"]);
            }
        }
        text
    }

    pub fn markdown(&self) -> String {
        let line = |row: &Vec<String>| {
            let cells: Vec<String> = row.iter().map(|cell| escape::markdown(cell)).collect();
            format!("| {} |\n", cells.join(" | "))
        };
        let rule = format!("|{}\n", "---|".repeat(self.heading.len()));
        line(&self.heading) + &rule + &self.rows.iter().map(line).collect::<String>()
    }

    pub fn latex(&self) -> String {
        crate::latex::table(&self.heading, &self.rows)
    }
}

/// The number of terminal columns that `text` takes.
pub fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { printable(text).width() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn aligns_wide_characters_and_cells_of_two_lines() {
        let mut grid = Grid::new(["a", "b"]);
        grid.row(["字", "x\n|"]);
        assert_eq!(grid.text(), "a   b\n──  ─\n字  x\n    |\n");
        assert_eq!(grid.markdown(), "| a | b |\n|---|---|\n| 字 | x<br>\\| |\n");
    }
}
