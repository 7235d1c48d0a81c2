//! [`generate`]: the text of a parser and of the files beside it, with their names.

mod paths;
mod reports;

use std::path::Path;

use common::diagnostic::{Diagnostic, Diagnostics, Severity};
pub use common::files::GeneratedFile;
use common::source::Source;

use crate::notation::Notation;
use crate::options::Options;
use crate::pipeline::{self, CheckedGrammar};
use paths::{Paths, mapped};
pub(crate) use reports::ReportRequests;

/// Turns a grammar into a parser. No file is written.
///
/// ```
/// use parsegen::{Language, Options, Source};
///
/// let source = Source::new("list.y", "%token ITEM\n%%\nlist: ITEM | list ITEM ;\n");
/// let generated = parsegen::generate(&source, &Options::default().language(Language::Rust));
/// let parser = generated.parser.expect("the grammar has no error");
/// assert_eq!(parser.path.to_str(), Some("list.tab.rs"));
/// assert!(parser.text.contains("pub fn parse"));
/// ```
pub fn generate(source: &Source, options: &Options) -> Generated {
    let (mut generated, mut diagnostics) = (Generated::default(), Diagnostics::new());
    add_files(&mut generated, source, options, &mut diagnostics);
    generated.diagnostics = pipeline::finish(options, diagnostics);
    generated
}

/// What [`generate`] made.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Generated {
    /// `None` after an error, and for a `.bnf` or `.ebnf` grammar, which has no actions.
    pub parser: Option<GeneratedFile>,
    /// The header of a C or C++ parser, if one was asked for.
    pub header: Option<GeneratedFile>,
    /// The other headers of a C++ class, such as `location.hh`.
    pub other_headers: Vec<GeneratedFile>,
    /// The reports that were asked for, as by `%verbose`. They come in spite of most errors, whose
    /// causes they help to find.
    pub reports: Vec<GeneratedFile>,
    /// The errors, and the warnings that are switched on.
    pub diagnostics: Vec<Diagnostic>,
}

impl Generated {
    /// Whether one of the diagnostics is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The reports, the parser and the headers.
    pub fn files(&self) -> impl Iterator<Item = &GeneratedFile> {
        self.reports.iter().chain(&self.parser).chain(&self.header).chain(&self.other_headers)
    }
}

fn add_files(
    generated: &mut Generated,
    source: &Source,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<()> {
    let checked = pipeline::check(source, options, diagnostics)?;
    let CheckedGrammar { specification, analysis, .. } = &checked;
    let input = options.input_path.as_deref().unwrap_or(Path::new(source.name()));
    let paths = Paths::new(input, &specification.settings);
    let reports = reports::files(source, specification, analysis, &options.reports, &paths);
    generated.reports = diagnostics.ok(reports).unwrap_or_default();
    if specification.notation != Notation::Bison {
        let note = Diagnostic::new(Severity::Note, "only a .y file makes a parser")
            .help("--show, --parse and --transform work on this grammar");
        diagnostics.extend(generated.reports.is_empty().then_some(note));
        return None;
    }
    let name = mapped(source.name(), &options.prefix_map);
    let renamed = (name != source.name()).then(|| Source::new(name, source.text()));
    let (source, names) = (renamed.as_ref().unwrap_or(source), paths.names(&options.prefix_map));
    let files = pipeline::emit(source, &checked, &names, diagnostics)?;
    let beside = |(name, text)| GeneratedFile::new(paths.parser.with_file_name(name), text);
    generated.other_headers = files.beside.into_iter().map(beside).collect();
    generated.parser = Some(GeneratedFile::new(paths.parser, files.parser));
    generated.header =
        paths.header.zip(files.header).map(|(path, text)| GeneratedFile::new(path, text));
    Some(())
}
