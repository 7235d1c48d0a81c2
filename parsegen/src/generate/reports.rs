//! The files that describe a grammar: the `.output` report, and its XML, DOT and HTML kin.

use std::path::PathBuf;

use common::diagnostic::Diagnostic;
use common::source::Source;

use super::GeneratedFile;
use super::paths::Paths;
use crate::pipeline::{Analysis, Specification};
use crate::report::files::Reports;
use crate::report::output::Details;

/// What the options say about reports. `Some(None)` asks for a file under its usual name.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReportRequests {
    /// The name of the `.output` report, which the settings switch on.
    pub(crate) text_path: Option<PathBuf>,
    pub(crate) details: Details,
    /// The `.output` report ends with the explanations of the conflicts.
    pub(crate) counterexamples: bool,
    pub(crate) graph: Option<Option<PathBuf>>,
    pub(crate) html: Option<Option<PathBuf>>,
    pub(crate) xml: Option<Option<PathBuf>>,
}

/// The reports that the file and the options ask for.
pub(super) fn files(
    source: &Source,
    specification: &Specification,
    analysis: &Analysis,
    requests: &ReportRequests,
    paths: &Paths,
) -> Result<Vec<GeneratedFile>, Diagnostic> {
    let reports = Reports::new(source, specification, analysis);
    let mut files = Vec::new();
    let mut add = |chosen: &Option<_>, extension, text| {
        files.push(GeneratedFile::new(paths.report(chosen.as_ref(), extension), text));
    };
    if specification.settings.files.report {
        add(
            &requests.text_path,
            "output",
            reports.text(requests.details, requests.counterexamples)?,
        );
    }
    if let Some(chosen) = &requests.graph {
        add(chosen, "gv", reports.graph());
    }
    if let Some(chosen) = &requests.html {
        add(chosen, "html", reports.page());
    }
    if let Some(chosen) = &requests.xml {
        add(chosen, "xml", reports.xml()?);
    }
    Ok(files)
}
