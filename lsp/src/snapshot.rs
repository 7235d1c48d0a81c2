//! One version of one file, and the way between the libraries' spans and the editor's ranges.

use std::sync::OnceLock;

use lsp_types::{Location, Position, Range, TextEdit, Uri};
use parsegen::{Cancel, Edit, Notation, Source, Span};

use crate::names::Names;
use crate::settings::Settings;
use crate::text::Text;
use crate::uri;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileKind {
    Grammar(Notation),
    Scanner,
}

impl FileKind {
    /// The kind that the extension of a file's `name` tells.
    pub(crate) fn of_file(name: &str) -> Option<Self> {
        Self::named(&name.rsplit_once('.')?.1.to_ascii_lowercase())
    }

    /// The kind with this extension, or this name in an editor.
    pub(crate) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "y" | "yy" | "ypp" | "yxx" | "y++" | "yacc" | "bison" => Self::Grammar(Notation::Bison),
            "l" | "ll" | "lpp" | "lxx" | "l++" | "lex" | "flex" => Self::Scanner,
            "bnf" => Self::Grammar(Notation::Bnf),
            "ebnf" => Self::Grammar(Notation::Ebnf),
            _ => return None,
        })
    }
}

/// The library that reads a file, by its options.
pub(crate) enum Generator {
    Parsegen(Box<parsegen::Options>),
    Lexgen(lexgen::Options),
}

pub(crate) struct Snapshot {
    pub(crate) uri: Uri,
    /// `None` for a file that was read from the disk.
    pub(crate) version: Option<i32>,
    pub(crate) kind: FileKind,
    pub(crate) text: Text,
    pub(crate) source: Source,
    pub(crate) generator: Generator,
    stale: Cancel,
    names: OnceLock<Names>,
}

impl Snapshot {
    pub(crate) fn new(
        uri: Uri,
        version: Option<i32>,
        kind: FileKind,
        text: Text,
        settings: &Settings,
    ) -> Self {
        let stale = Cancel::new();
        let generator = match kind {
            FileKind::Scanner => Generator::Lexgen(settings.for_lexgen().cancel(stale.clone())),
            FileKind::Grammar(notation) => {
                Generator::Parsegen(Box::new(settings.for_parsegen(notation).cancel(stale.clone())))
            }
        };
        let source = Source::new(uri::file_name(&uri), text.as_str());
        Self { uri, version, kind, text, source, generator, stale, names: OnceLock::new() }
    }

    /// Cancels all work on it.
    pub(crate) fn mark_stale(&self) {
        self.stale.cancel();
    }

    pub(crate) fn is_stale(&self) -> bool {
        self.stale.is_cancelled()
    }

    /// They are found when they are first asked for.
    pub(crate) fn names(&self) -> &Names {
        self.names.get_or_init(|| Names::new(&self.source, &self.generator))
    }

    pub(crate) fn has_names(&self) -> bool {
        self.names.get().is_some()
    }

    /// Takes the names from an `index` that a check has made anyway.
    pub(crate) fn adopt_index(&self, index: parsegen::Index) {
        self.names.get_or_init(|| Names::of_grammar(&self.source, index));
    }

    pub(crate) fn offset(&self, position: Position) -> u32 {
        self.source.offset_of_original(self.text.offset(position))
    }

    pub(crate) fn range(&self, span: Span) -> Range {
        self.range_of_bytes(self.source.original_range(span))
    }

    pub(crate) fn location(&self, span: Span) -> Location {
        Location::new(self.uri.clone(), self.range(span))
    }

    /// New text gets the file's own line ends.
    pub(crate) fn text_edit(&self, edit: &Edit) -> TextEdit {
        let (bytes, text) = self.source.original_edit(edit);
        TextEdit::new(self.range_of_bytes(bytes), text)
    }

    fn range_of_bytes(&self, bytes: std::ops::Range<usize>) -> Range {
        Range::new(self.text.position(bytes.start), self.text.position(bytes.end))
    }
}

/// Whether the cursor at `offset` is in `span`, or at one of its ends.
pub(crate) fn touches(span: Span, offset: u32) -> bool {
    (span.start..=span.end).contains(&offset)
}
