//! [`generate`]: the text of a scanner, and of the files that go with it.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::files::GeneratedFile;
use common::source::Source;

use crate::options::Options;
use crate::pipeline::{self, Analysis};
use crate::{emit, summary};

/// Generates the scanner of a specification. Nothing is written.
///
/// ```
/// use lexgen::{Options, Source};
///
/// let source = Source::new("words.l", "%%\n[a-z]+ return WORD;\n");
/// let generated = lexgen::generate(&source, &Options::default().option("header-file=words.h"));
/// assert_eq!(generated.scanner.unwrap().path.to_str(), Some("lex.yy.c"));
/// assert!(generated.header.unwrap().text.contains("yylex"));
/// ```
pub fn generate(source: &Source, options: &Options) -> Generated {
    let mut diagnostics = Diagnostics::new();
    let analysis = pipeline::scanner(source, options, &mut diagnostics);
    let diagnostics = pipeline::finish(options, diagnostics);
    let mut generated = analysis.map(|analysis| outputs(source, &analysis)).unwrap_or_default();
    generated.diagnostics.splice(..0, diagnostics);
    generated
}

/// What [`generate`] made. After an error it has nothing but diagnostics.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Generated {
    /// The errors and warnings, and then the notes of `%option perf-report`.
    pub diagnostics: Vec<Diagnostic>,
    /// The scanner. Its path is `-` under `%option stdout`.
    pub scanner: Option<GeneratedFile>,
    /// The C header of `%option header-file`.
    pub header: Option<GeneratedFile>,
    /// The report of `%option backup`.
    pub backup: Option<GeneratedFile>,
    /// The size of each automaton, under `%option verbose`.
    pub statistics: Option<String>,
}

impl Generated {
    /// Whether there is no scanner.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

fn outputs(source: &Source, analysis: &Analysis) -> Generated {
    let Analysis { spec, automata, .. } = analysis;
    let options = &spec.options;
    let (scanner, header) = match options.language {
        Language::Rust => (emit::rust::emit(source, spec, automata), None),
        _ => emit::c::emit(source, spec, automata),
    };
    let file = |path: &str, text| GeneratedFile::new(path, text);
    let path = options.outfile.as_deref().filter(|_| !options.stdout).unwrap_or("-");
    let backing_up = |path| file(path, summary::backing_up(source, spec, &automata.dfa));
    Generated {
        diagnostics: if options.performance_report { summary::costs(analysis) } else { Vec::new() },
        scanner: Some(file(path, scanner)),
        header: options.header_file.as_deref().zip(header).map(|(path, text)| file(path, text)),
        backup: options.backup_file.as_deref().map(backing_up),
        statistics: options.verbose.then(|| summary::statistics(source, analysis)),
    }
}
