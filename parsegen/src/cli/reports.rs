//! The files that describe a grammar: the `.output` report, and its XML, DOT and HTML kin.

use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::files::Output;
use common::source::Source;

use super::options::{Options, ReportPart};
use super::paths::Paths;
use crate::explain::{self, top_down};
use crate::pipeline::{Analysis, Machine, Specification};
use crate::report::output::{Details, Report, Xml};
use crate::report::{graph, html, sets, table};

/// A grammar with its tables, as the reports take it.
enum Subject<'a> {
    BottomUp(explain::LrParser<'a>),
    TopDown(top_down::LlParser<'a>),
}

/// The reports that the file and the flags ask for.
pub(super) fn outputs(
    source: &Source,
    Specification { grammar, settings }: &Specification,
    Analysis { sets, machine }: &Analysis,
    options: &Options,
    paths: &Paths,
) -> Result<Vec<Output>, Diagnostic> {
    let subject = match machine {
        Machine::BottomUp(tables) => Subject::BottomUp(explain::LrParser {
            grammar,
            sets,
            tables,
            options: &settings.tables,
        }),
        Machine::TopDown(table) => Subject::TopDown(top_down::LlParser { grammar, sets, table }),
    };
    let mut outputs = Vec::new();
    let mut add = |chosen: &Option<_>, extension, text| {
        outputs.push(Output { path: paths.report(chosen.as_ref(), extension), text });
    };
    if settings.files.report {
        add(&options.report_file, "output", subject.text(source, options));
    }
    if let Some(chosen) = &options.graph {
        add(chosen, "gv", subject.graph());
    }
    if let Some(chosen) = &options.html {
        add(chosen, "html", subject.page(source));
    }
    if let Some(chosen) = &options.xml {
        add(chosen, "xml", subject.xml(source)?);
    }
    Ok(outputs)
}

impl Subject<'_> {
    /// Bison has no LL(1), so that report is the workbench's: the sets, then the table.
    fn text(&self, source: &Source, options: &Options) -> String {
        let explained = options.reports(ReportPart::Counterexamples);
        let mut parts = Vec::new();
        match self {
            Self::BottomUp(subject) => {
                let details = Details {
                    item_sets: options.reports(ReportPart::Itemsets),
                    lookaheads: options.reports(ReportPart::Lookaheads),
                    solved: options.reports(ReportPart::Solved),
                };
                parts.push(report(subject, details).to_string());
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
