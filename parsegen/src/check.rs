//! [`check()`]: all that can be said about a grammar without writing its parser.

use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use crate::index::Index;
use crate::options::Options;
use crate::pipeline;

/// Finds every fault that [`generate`](crate::generate()) would, conflicts included.
///
/// ```
/// use parsegen::{Options, Source};
///
/// let source = Source::new("list.y", "%%\nlist: item | list item ;\n");
/// let checked = parsegen::check(&source, &Options::default());
/// assert!(checked.has_errors());
/// assert!(checked.diagnostics[0].short(&source).starts_with("list.y:2:7: error: symbol item"));
/// ```
pub fn check(source: &Source, options: &Options) -> Checked {
    let mut diagnostics = Diagnostics::new();
    pipeline::check(source, options, &mut diagnostics);
    Checked {
        diagnostics: pipeline::finish(options, diagnostics),
        index: Index::new(source, options),
    }
}

/// What [`check`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The errors, and the warnings that are switched on.
    pub diagnostics: Vec<Diagnostic>,
    /// The symbols and rules, which a `.y` file has in spite of its errors.
    pub index: Index,
}

impl Checked {
    /// Whether no parser can be generated.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}
