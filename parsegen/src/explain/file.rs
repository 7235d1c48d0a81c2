//! The file that a grammar was read from, into which cures are written.

use std::cell::OnceCell;

use common::choice::Language;
use common::diagnostic::Fix;
use common::source::{Edit, Source};

use crate::grammar::Grammar;
use crate::notation::Notation;
use crate::settings::Settings;
use crate::syntax::{self, Declaration, DeclarationKind, Syntax};

/// Reads a source as the file was read. `None` if it has an error.
type Reader<'a> = Box<dyn Fn(&Source) -> Option<(Grammar, Settings)> + 'a>;

pub(crate) struct GrammarFile<'a> {
    pub(super) source: &'a Source,
    pub(super) notation: Notation,
    language: Language,
    read: Reader<'a>,
    syntax: OnceCell<Syntax>,
}

impl<'a> GrammarFile<'a> {
    pub(crate) fn new(
        source: &'a Source,
        notation: Notation,
        language: Language,
        read: Reader<'a>,
    ) -> Self {
        Self { source, notation, language, read, syntax: OnceCell::new() }
    }

    /// The file as it was written. That of a textbook's notation is empty.
    pub(super) fn syntax(&self) -> &Syntax {
        self.syntax.get_or_init(|| match self.notation {
            Notation::Bison => syntax::parse(self.source.text(), self.language, &mut Vec::new()),
            _ => Syntax::default(),
        })
    }

    /// The fix that makes `edits`, if the edited file has no error and `is_cured` holds for it.
    pub(super) fn checked_fix(
        &self,
        message: &str,
        mut edits: Vec<Edit>,
        is_cured: impl FnOnce(&Grammar, &Settings) -> bool,
    ) -> Option<Fix> {
        edits.sort_by_key(|edit| edit.span);
        // Rules that come of one alternative ask for the same edit.
        edits.dedup();
        // Edits that touch are joined, so that the order in which they are made does not matter.
        edits.dedup_by(|next, edit| {
            let touches = edit.span.end == next.span.start;
            if touches {
                edit.span.end = next.span.end;
                edit.text += &next.text;
            }
            touches
        });
        let overlaps = edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start);
        let (grammar, settings) = (self.read)(&self.source.apply(&edits))?;
        (!overlaps && is_cured(&grammar, &settings)).then(|| Fix::new(message, edits))
    }

    /// The last declaration of a kind.
    pub(super) fn declaration(&self, is_it: impl Fn(&Declaration) -> bool) -> Option<&Declaration> {
        self.syntax().declarations.iter().rfind(|it| is_it(it))
    }

    /// Puts `line` in the place of the declaration for which `is_it` holds, or else adds it.
    pub(super) fn set_declaration(
        &self,
        is_it: impl Fn(&DeclarationKind) -> bool,
        line: &str,
    ) -> Option<Edit> {
        match self.declaration(|it| is_it(&it.kind)) {
            Some(old) => Some(Edit::new(old.span, line)),
            None => self.add_declaration(line),
        }
    }

    /// Adds `line` before the first `%%`. `None` if the notation has no declarations.
    pub(super) fn add_declaration(&self, line: &str) -> Option<Edit> {
        let first_rule = self.syntax().groups.first()?.left.span.start as usize;
        let before = &self.source.text()[..first_rule];
        let separator = before.rfind("\n%%").map(|it| it + 1).or_else(|| before.rfind("%%"))?;
        Some(Edit::insert(separator as u32, format!("{line}\n")))
    }
}
