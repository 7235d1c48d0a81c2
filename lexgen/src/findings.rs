//! Collects what the stages find wrong with a specification.

use common::diagnostic::{Diagnostic, Severity};
use common::source::Span;
use rustc_hash::FxHashSet;

/// Which warnings the user gets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Warnings {
    None,
    /// Only where flex warns too: some builds fail on any other output.
    OfFlex,
    #[default]
    All,
}

/// A fault in a definition is found at each use, but kept once.
#[derive(Debug, Default)]
pub(crate) struct Findings {
    /// Each with the least setting that shows it.
    all: Vec<(Warnings, Diagnostic)>,
    seen: FxHashSet<(Option<Span>, String)>,
    errors: usize,
    /// How many names were compared for suggestions.
    compared: usize,
}

impl Findings {
    /// Nobody reads further, and a file that is no specification has an error on every line.
    const MOST_ERRORS: usize = 1000;

    const MOST_WARNINGS: usize = 10_000;
    const MOST_COMPARED: usize = 200_000;

    pub fn error(&mut self, error: Diagnostic) {
        if !self.is_full() {
            self.errors += 1;
            self.add(Warnings::None, error);
        }
    }

    /// Adds a warning that flex gives too.
    pub fn warn(&mut self, warning: Diagnostic) {
        self.add(Warnings::OfFlex, warning);
    }

    /// Adds a warning that flex does not give.
    pub fn advise(&mut self, warning: Diagnostic) {
        self.add(Warnings::All, warning);
    }

    /// Adds "did you mean" to `fault`, unless many faults among many names have made that slow.
    pub fn suggest<'a>(
        &mut self,
        fault: Diagnostic,
        name: &str,
        known: impl ExactSizeIterator<Item = &'a &'a str>,
    ) -> Diagnostic {
        self.compared += known.len();
        if self.compared > Self::MOST_COMPARED {
            fault
        } else {
            fault.suggest(name, known.copied())
        }
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Whether the reader should give up.
    pub fn is_full(&self) -> bool {
        self.errors >= Self::MOST_ERRORS
    }

    /// The diagnostics that the user `wants`, in the order of the file.
    pub fn finish(self, wants: Warnings) -> Vec<Diagnostic> {
        let (is_full, is_cut) = (self.is_full(), self.all.len() >= Self::MOST_WARNINGS);
        let wanted = self.all.into_iter().filter(|(least, _)| *least <= wants);
        let mut diagnostics: Vec<_> = wanted.map(|(_, diagnostic)| diagnostic).collect();
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().map_or(u32::MAX, |span| span.start));
        if is_full {
            let message = format!("reading stopped after {} errors", Self::MOST_ERRORS);
            diagnostics.push(Diagnostic::new(Severity::Note, message));
        }
        if is_cut && wants == Warnings::All {
            let message = format!("only the first {} warnings were kept", Self::MOST_WARNINGS);
            diagnostics.push(Diagnostic::new(Severity::Note, message));
        }
        diagnostics
    }

    fn add(&mut self, least: Warnings, diagnostic: Diagnostic) {
        let has_room = diagnostic.is_error() || self.all.len() < Self::MOST_WARNINGS;
        if has_room && self.seen.insert((diagnostic.span(), diagnostic.message.clone())) {
            self.all.push((least, diagnostic));
        }
    }
}
