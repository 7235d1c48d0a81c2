//! What is shown under the pointer: a [`Card`] on a symbol, a `$3` or a pattern.

mod grammar;
mod scanner;

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position};
use parsegen::Span;

use super::Cursor;
use super::target::Target;
use crate::names::Index;

/// A file of this many bytes is indexed in some milliseconds.
const QUICKLY_INDEXED: usize = 100_000;
const WIDTH: usize = 80;
/// A longer list is cut short.
const MOST_LISTED: usize = 60;

pub(crate) fn hover(cursor: Cursor) -> Option<Hover> {
    let asked = before_last_edits(cursor).unwrap_or(cursor);
    let (span, card) = card(asked)?;
    let mut range = asked.snapshot.range(span);
    for position in [&mut range.start, &mut range.end] {
        position.line = (position.line + cursor.position.line).saturating_sub(asked.position.line);
    }
    Some(Hover { contents: card.contents(cursor.client.has_markdown), range: Some(range) })
}

/// Just after an edit of a large file, the same place in the text that was last indexed.
fn before_last_edits(cursor: Cursor) -> Option<Cursor> {
    let Cursor { snapshot, position, .. } = cursor;
    let must_wait = !snapshot.has_names() && snapshot.source.text().len() > QUICKLY_INDEXED;
    let earlier =
        cursor.workspace.document(&snapshot.uri)?.earlier.as_ref().filter(|_| must_wait)?;
    let line = snapshot.text.line_in(&earlier.text, position.line)?;
    Some(Cursor { snapshot: earlier, position: Position { line, ..position }, ..cursor })
}

fn card(cursor: Cursor) -> Option<(Span, Card)> {
    let of_name = || {
        let target = Target::at(cursor)?;
        let card = match &target.home.names().index {
            Index::Grammar(index) => grammar::of_name(cursor.workspace, &target, index),
            Index::Scanner(index) => scanner::of_name(&target, &index.tree),
        };
        Some((target.span, card?))
    };
    match &cursor.snapshot.names().index {
        Index::Grammar(index) => grammar::of_reference(cursor, index).or_else(of_name),
        Index::Scanner(index) => of_name().or_else(|| scanner::of_pattern(cursor, &index.tree)),
    }
}

/// A title, and rows of a caption and words.
struct Card {
    title: String,
    rows: Vec<(&'static str, Vec<String>)>,
}

impl Card {
    fn new(title: String) -> Self {
        Self { title, rows: Vec::new() }
    }

    /// A row without words is left out.
    fn row<T: ToString>(&mut self, caption: &'static str, words: impl IntoIterator<Item = T>) {
        let mut words = words.into_iter();
        let mut shown: Vec<String> =
            words.by_ref().take(MOST_LISTED).map(|it| it.to_string()).collect();
        shown.extend(
            Some(words.count()).filter(|&rest| rest > 0).map(|rest| format!("… and {rest} more")),
        );
        self.rows.extend((!shown.is_empty()).then_some((caption, shown)));
    }

    /// In Markdown it is one block of code, so that the user's text stays text.
    fn contents(&self, is_markdown: bool) -> HoverContents {
        let mut value = self.text();
        if is_markdown {
            let longest_run = value.split(|it| it != '`').map(str::len).max().unwrap_or_default();
            let fence = "`".repeat(longest_run.max(2) + 1);
            value = format!("{fence}text\n{value}\n{fence}");
        }
        let kind = if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        HoverContents::Markup(MarkupContent { kind, value })
    }

    fn text(&self) -> String {
        let margin =
            self.rows.iter().map(|(caption, _)| caption.len() + 1).max().unwrap_or_default();
        let mut text = self.title.clone();
        for (caption, words) in &self.rows {
            text += &format!("\n{caption:margin$}");
            let mut column = margin;
            for word in words {
                let width = 1 + word.chars().count();
                if column > margin && column + width > WIDTH {
                    text += &format!("\n{:margin$}", "");
                    column = margin;
                }
                text.extend([" ", word]);
                column += width;
            }
        }
        text
    }
}
