//! The command's main work: a parser, and the reports beside it.

use std::path::Path;

use common::diagnostic::{Diagnostic, Severity};
use common::files::Output;
use common::progress;
use common::source::Source;

use super::options::Options;
use super::paths::{Paths, mapped};
use super::persona::Persona;
use super::reports;
use crate::explain::Detail;
use crate::notation::Notation;
use crate::pipeline::{self, Specification};

/// The files to write. After an error there is no parser among them, but there may be reports,
/// which help to find the cause.
pub(super) fn outputs(
    (input, source): (&Path, &Source),
    specification: &Specification,
    (options, persona): (&Options, Persona),
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Output> {
    let settings = &specification.settings;
    let detail = match persona {
        _ if settings.warnings.is_requested("counterexamples") => Detail::All,
        Persona::Parsegen if options.verbose => Detail::Unexpected,
        _ => Detail::Counts,
    };
    let analyse = || pipeline::analyse(specification, detail, diagnostics);
    let Some(analysis) = progress::during("building the tables", analyse) else {
        return Vec::new();
    };
    if options.syntax_only() {
        return Vec::new();
    }
    let paths = Paths::new(input, settings);
    let describe = || reports::outputs(source, specification, &analysis, options, &paths);
    let reports = progress::during("writing the reports", describe);
    let mut outputs = reports.map_err(|fault| diagnostics.push(fault)).unwrap_or_default();
    if Notation::of(input, source) != Notation::Bison {
        let note = Diagnostic::new(Severity::Note, "only a .y file makes a parser")
            .help("--show, --parse and --transform work on this grammar");
        diagnostics.extend(outputs.is_empty().then_some(note));
        return outputs;
    }
    settings.warnings.apply(diagnostics);
    let name = mapped(source.name(), &options.file_prefix_map);
    let renamed = (name != source.name()).then(|| Source::new(name, source.text()));
    let (source, names) =
        (renamed.as_ref().unwrap_or(source), paths.names(&options.file_prefix_map));
    let emit = || pipeline::emit(source, specification, &analysis, &names, diagnostics);
    if let Some(files) = progress::during("writing the parser", emit) {
        outputs.push(Output { path: paths.parser, text: files.parser });
        outputs.extend(paths.header.zip(files.header).map(|(path, text)| Output { path, text }));
    }
    outputs
}
