//! [`check()`]: all that can be said about a grammar without writing its parser.

use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use crate::derivations::Derivations;
use crate::index::Index;
use crate::options::Options;
use crate::pipeline::{self, ParseTables};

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
    let checked = pipeline::check(source, options, &mut diagnostics);
    let has_conflicts = checked.as_ref().is_some_and(|it| match &it.analysis.tables {
        ParseTables::BottomUp(tables) => !tables.conflicts.is_empty(),
        ParseTables::TopDown(table) => !table.conflicts.is_empty(),
    });
    let is_cancelled = checked.is_none() && options.cancel_token().is_cancelled();
    Checked {
        diagnostics: pipeline::finish(options, diagnostics),
        index: if is_cancelled { Index::default() } else { Index::new(source, options) },
        derivations: checked
            .map(|it| Derivations { grammar: it.specification.grammar, sets: it.analysis.sets }),
        has_conflicts,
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
    /// The sets and sentences of the symbols, unless an error kept the tables from being built.
    pub derivations: Option<Derivations>,
    /// Whether the tables have conflicts, expected or not. If they have none,
    /// [`Options::explain_conflicts`] adds nothing.
    pub has_conflicts: bool,
}

impl Checked {
    /// Whether no parser can be generated.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}
