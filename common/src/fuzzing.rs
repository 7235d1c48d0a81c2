//! What the entry points for `fuzz/` share.

use crate::choice::{DiagnosticFormat, Format};
use crate::diagnostic::{Colour, Diagnostic};
use crate::source::Source;

/// Stands in for the command line. It goes by the length of the input, so that a corpus is made of
/// plain files.
pub struct Choices(usize);

impl Choices {
    pub fn new(bytes: &[u8]) -> Self {
        Self(bytes.len())
    }

    pub fn below(&mut self, bound: usize) -> usize {
        // Knuth's 64-bit congruential generator, whose high bits are the good ones.
        self.0 = self.0.wrapping_mul(6364136223846793005_u64 as usize).wrapping_add(1);
        (self.0 >> (usize::BITS - 16)) % bound.max(1)
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    pub fn format(&mut self) -> Format {
        self.pick(&[Format::Text, Format::Markdown, Format::Json, Format::Dot, Format::Latex])
    }
}

/// Renders the first few `diagnostics`, and checks that they all point into `source`.
pub fn render(diagnostics: &[Diagnostic], source: &Source) {
    for span in diagnostics.iter().flat_map(|it| &it.labels).map(|label| label.span) {
        assert!(span.start <= span.end && span.start as usize <= source.text().len(), "{span:?}");
    }
    for diagnostic in diagnostics.iter().take(3) {
        for format in [DiagnosticFormat::Full, DiagnosticFormat::Json] {
            diagnostic.render(source, format, Colour::Off);
        }
    }
}

/// The same for a stage that must give a reason if it gives no result.
pub fn conclude<T>(result: Option<T>, diagnostics: &[Diagnostic], source: &Source) {
    assert!(result.is_some() || diagnostics.iter().any(Diagnostic::is_error), "a silent failure");
    render(diagnostics, source);
}

/// Makes each fix of the first few `diagnostics`, on its own.
pub fn apply_fixes(diagnostics: &[Diagnostic], source: &Source) {
    for fix in diagnostics.iter().take(3).flat_map(|it| &it.fixes) {
        drop(source.apply(&fix.edits));
    }
}
