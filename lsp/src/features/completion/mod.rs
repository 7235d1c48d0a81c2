//! Completion: all that can stand at the cursor. The editor narrows it by what has been typed.

mod grammar;
mod scanner;

use lsp_types::{CompletionItem, CompletionItemKind, CompletionTextEdit, TextEdit};
use parsegen::Span;

use super::{Cursor, excerpt};
use crate::names::Index;

pub(crate) fn items(cursor: Cursor) -> Vec<CompletionItem> {
    let Offer { typed, words } = match &cursor.snapshot.names().index {
        Index::Grammar(index) => grammar::offer(cursor, index),
        Index::Scanner(index) => scanner::offer(cursor, &index.tree),
    };
    // Each editor has its own idea of a word, and few count `%`, `$` or `.` in.
    let end = cursor.offset();
    let range = cursor.snapshot.range(Span { start: end - typed as u32, end });
    let item = |Word { text, kind, detail }| CompletionItem {
        text_edit: Some(CompletionTextEdit::Edit(TextEdit::new(range, String::clone(&text)))),
        label: text,
        kind: Some(kind),
        detail,
        ..CompletionItem::default()
    };
    words.into_iter().map(item).collect()
}

#[derive(Default)]
struct Offer {
    /// How many bytes before the cursor a word replaces.
    typed: usize,
    words: Vec<Word>,
}

impl Offer {
    fn new(typed: &str, words: impl IntoIterator<Item = Word>) -> Self {
        Self { typed: typed.len(), words: words.into_iter().collect() }
    }
}

struct Word {
    text: String,
    kind: CompletionItemKind,
    detail: Option<String>,
}

impl Word {
    fn new(text: impl Into<String>, kind: CompletionItemKind) -> Self {
        Self { text: text.into(), kind, detail: None }
    }

    fn keyword(text: impl Into<String>) -> Self {
        Self::new(text, CompletionItemKind::KEYWORD)
    }

    fn detail(self, detail: Option<&str>) -> Self {
        Self { detail: detail.map(excerpt), ..self }
    }
}

/// The line up to the cursor, cut before the word that it ends in. Beside letters, digits and `_`,
/// a word may hold these `signs`.
fn typed<'a>(cursor: Cursor<'a>, signs: &str) -> (&'a str, &'a str) {
    let (source, offset) = (&cursor.snapshot.source, cursor.offset() as usize);
    let line = source.text()[..offset].rsplit('\n').next().unwrap_or_default();
    let is_word = |it: char| it.is_alphanumeric() || it == '_' || signs.contains(it);
    line.split_at(line.trim_end_matches(is_word).len())
}
