//! The files that describe a grammar: the `.output` report, and its XML, DOT and HTML kin.

use std::path::PathBuf;

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Source;

use super::GeneratedFile;
use super::paths::Paths;
use crate::explain::{self, top_down};
use crate::pipeline::{Analysis, ParseTables, Specification};
use crate::report::output::{Details, Report, Xml};
use crate::report::{graph, html, sets, table};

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

/// A grammar with its tables, as the reports take it.
enum Subject<'a> {
    BottomUp(explain::LrParser<'a>),
    TopDown(top_down::LlParser<'a>),
}

/// The reports that the file and the options ask for.
pub(super) fn files(
    source: &Source,
    Specification { grammar, settings, .. }: &Specification,
    Analysis { sets, tables }: &Analysis,
    requests: &ReportRequests,
    paths: &Paths,
) -> Result<Vec<GeneratedFile>, Diagnostic> {
    let subject = match tables {
        ParseTables::BottomUp(tables) => Subject::BottomUp(explain::LrParser {
            grammar,
            sets,
            tables,
            options: &settings.tables,
        }),
        ParseTables::TopDown(table) => {
            Subject::TopDown(top_down::LlParser { grammar, sets, table })
        }
    };
    let mut files = Vec::new();
    let mut add = |chosen: &Option<_>, extension, text| {
        files.push(GeneratedFile::new(paths.report(chosen.as_ref(), extension), text));
    };
    if settings.files.report {
        add(&requests.text_path, "output", subject.text(source, requests));
    }
    if let Some(chosen) = &requests.graph {
        add(chosen, "gv", subject.graph());
    }
    if let Some(chosen) = &requests.html {
        add(chosen, "html", subject.page(source));
    }
    if let Some(chosen) = &requests.xml {
        add(chosen, "xml", subject.xml(source)?);
    }
    Ok(files)
}

impl Subject<'_> {
    /// Bison has no LL(1), so that report is the workbench's: the sets, then the table.
    fn text(&self, source: &Source, requests: &ReportRequests) -> String {
        let explained = requests.counterexamples;
        let mut parts = Vec::new();
        match self {
            Self::BottomUp(subject) => {
                parts.push(report(subject, requests.details).to_string());
                if explained && !subject.tables.conflicts.is_empty() {
                    parts.push(explain::show(subject, source, Format::Text));
                }
            }
            Self::TopDown(subject) => {
                parts.push(sets::show(subject.grammar, subject.sets, Format::Text));
                parts.push(table::top_down(subject.grammar, subject.table, Format::Text));
                if explained && !subject.table.conflicts.is_empty() {
                    parts.push(top_down::show(subject, source, Format::Text));
                }
            }
        }
        parts.join("\n\n")
    }

    /// An LL(1) parser has no automaton to draw, so its graph is the table.
    fn graph(&self) -> String {
        match self {
            Self::BottomUp(subject) => graph::graph(subject),
            Self::TopDown(subject) => table::top_down(subject.grammar, subject.table, Format::Dot),
        }
    }

    fn page(&self, source: &Source) -> String {
        match self {
            Self::BottomUp(subject) => html::bottom_up(subject, source),
            Self::TopDown(subject) => html::top_down(subject, source),
        }
    }

    fn xml(&self, source: &Source) -> Result<String, Diagnostic> {
        let Self::BottomUp(subject) = self else {
            return Err(Diagnostic::error("--xml describes an LR automaton, and LL(1) has none"));
        };
        let report = report(subject, Details::default());
        Ok(Xml { report, file_name: source.name() }.to_string())
    }
}

fn report<'a>(subject: &explain::LrParser<'a>, details: Details) -> Report<'a> {
    Report { grammar: subject.grammar, tables: subject.tables, options: subject.options, details }
}
