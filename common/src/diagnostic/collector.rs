//! Collects what the stages of a generator find wrong with a file.

use std::ops::{Deref, DerefMut};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Diagnostic, Severity};
use crate::source::Span;

/// The diagnostics of one run. Each stage takes `&mut Diagnostics`, adds to it and goes on.
///
/// It keeps a bounded number: a file of the wrong kind has an error on every line.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    all: Vec<Diagnostic>,
    /// The places and messages that `push_once` has met.
    seen: FxHashSet<(Option<Span>, String)>,
    errors: usize,
    /// How many of each category were kept. A flood of one must not hide another.
    warnings: FxHashMap<Option<&'static str>, usize>,
    /// How many names were compared for suggestions.
    compared: usize,
}

impl Diagnostics {
    const MOST_ERRORS: usize = 1000;
    const MOST_WARNINGS: usize = 10_000;
    const MOST_COMPARED: usize = 200_000;

    pub fn new() -> Self {
        Self::default()
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        let (count, most) = match diagnostic.is_error() {
            true => (&mut self.errors, Self::MOST_ERRORS),
            false => (self.warnings.entry(diagnostic.category).or_default(), Self::MOST_WARNINGS),
        };
        if *count < most {
            *count += 1;
            self.all.push(diagnostic);
        }
    }

    /// Adds a fault that may be found again, as one in a definition is at each use.
    pub fn push_once(&mut self, diagnostic: Diagnostic) {
        let key = (diagnostic.span(), diagnostic.message.clone());
        if !self.seen.contains(&key) {
            let before = self.all.len();
            self.push(diagnostic);
            self.seen.extend((self.all.len() > before).then_some(key));
        }
    }

    /// The value of a stage, or `None` with its error added.
    pub fn ok<T>(&mut self, result: Result<T, impl Into<Diagnostic>>) -> Option<T> {
        result.map_err(|fault| self.push(fault.into())).ok()
    }

    /// [`Diagnostic::suggest_at`], unless many faults among many names have made that slow.
    pub fn suggest<'a>(
        &mut self,
        fault: Diagnostic,
        span: impl Into<Span>,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Diagnostic {
        if self.compared > Self::MOST_COMPARED {
            return fault;
        }
        fault.suggest_at(span, name, known.into_iter().inspect(|_| self.compared += 1))
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// `None` after an error, so that `?` ends a pipeline.
    pub fn stop_on_error(&self) -> Option<()> {
        (!self.has_errors()).then_some(())
    }

    /// Whether no more errors are kept, so that a reader may give up.
    pub fn is_full(&self) -> bool {
        self.errors >= Self::MOST_ERRORS
    }

    /// Drops diagnostics, or changes their severity.
    pub fn retain_mut(&mut self, keeps: impl FnMut(&mut Diagnostic) -> bool) {
        self.all.retain_mut(keeps);
        self.errors = self.all.iter().filter(|diagnostic| diagnostic.is_error()).count();
    }

    /// Puts them in the order of the file. Those without a place come last.
    pub fn sort_by_place(&mut self) {
        self.all.sort_by_key(|diagnostic| diagnostic.span().map_or(u32::MAX, |span| span.start));
    }

    /// The diagnostics, and a note for each bound that was reached.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        let is_cut = |one: &Diagnostic| {
            !one.is_error() && self.warnings.get(&one.category) == Some(&Self::MOST_WARNINGS)
        };
        let is_cut = self.all.iter().any(is_cut);
        if self.is_full() {
            let message = format!("reading stopped after {} errors", Self::MOST_ERRORS);
            self.all.push(Diagnostic::new(Severity::Note, message));
        }
        if is_cut {
            let message = format!("only the first {} warnings were kept", Self::MOST_WARNINGS);
            self.all.push(Diagnostic::new(Severity::Note, message));
        }
        self.all
    }
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, diagnostics: I) {
        diagnostics.into_iter().for_each(|diagnostic| self.push(diagnostic));
    }
}

impl Deref for Diagnostics {
    type Target = [Diagnostic];

    fn deref(&self) -> &[Diagnostic] {
        &self.all
    }
}

/// For sorting and rewording. Only [`Diagnostics::retain_mut`] may change a severity.
impl DerefMut for Diagnostics {
    fn deref_mut(&mut self) -> &mut [Diagnostic] {
        &mut self.all
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flood_is_cut_off_with_a_note() {
        let mut diagnostics = Diagnostics::new();
        for offset in (0..20_000).flat_map(|offset| [offset, offset]) {
            diagnostics.push_once(Diagnostic::warning("odd").at(offset..offset));
            diagnostics.push_once(Diagnostic::error("bad").at(offset..offset));
        }
        let all = diagnostics.finish();
        let count = |severity| all.iter().filter(|one| one.severity == severity).count();
        let counts = [Severity::Error, Severity::Warning, Severity::Note].map(count);
        assert_eq!(counts, [1000, 10_000, 2]);
        assert_eq!(all[3].span(), Some(Span::new(1, 1)));
    }
}
