//! [`check`]: all that can be said about a specification without writing its scanner.

use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use crate::options::Options;
use crate::pipeline;
use crate::symbols::{self, Symbol};
use crate::syntax::Tree;

/// Finds every fault that [`generate`](crate::generate()) would. Any text has a tree and symbols.
///
/// ```
/// use lexgen::{Options, Source, SymbolKind};
///
/// let source = Source::new("a.l", "DIGIT [0-9]\n%%\n({DIGIT}+ return NUMBER;\n");
/// let checked = lexgen::check(&source, &Options::default());
/// assert_eq!(checked.diagnostics[0].short(&source), "a.l:3:1: error: this `(` is never closed");
///
/// let digit = checked.symbol_at(18).unwrap();
/// assert_eq!((digit.kind, digit.uses.len()), (SymbolKind::Definition, 1));
/// assert_eq!(source.position(digit.declaration.unwrap().start).line, 1);
/// ```
pub fn check(source: &Source, options: &Options) -> Checked {
    let mut diagnostics = Diagnostics::new();
    let (tree, symbols) = if !options.notation.has_rules() {
        pipeline::read_automaton(source, source.span(), options, &mut diagnostics);
        Default::default()
    } else {
        let (tree, spec) = pipeline::read(source, options, &mut diagnostics);
        let symbols = symbols::index(source, &tree, &spec.options);
        pipeline::analyse(source, spec, &options.limits, &mut diagnostics);
        (tree, symbols)
    };
    Checked { diagnostics: pipeline::finish(options, diagnostics), tree, symbols }
}

/// What [`check`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The errors and warnings, in the order of the file.
    pub diagnostics: Vec<Diagnostic>,
    /// The specification as it was written. It is empty for the other notations.
    pub tree: Tree,
    /// The names that it declares or uses. Those that it declares come first.
    pub symbols: Vec<Symbol>,
}

impl Checked {
    /// Whether no scanner can be generated.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The symbol whose declaration or use holds `offset`, or ends there.
    pub fn symbol_at(&self, offset: u32) -> Option<&Symbol> {
        self.symbols.iter().find(|symbol| {
            let mut spans = symbol.declaration.iter().chain(&symbol.uses);
            spans.any(|span| (span.start..=span.end).contains(&offset))
        })
    }
}
