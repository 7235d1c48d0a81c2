//! The command's main work: a parser, and the reports beside it.

use std::path::Path;

use common::choice::Format;
use common::diagnostic::{Diagnostic, Severity};
use common::files::Output;
use common::progress;
use common::source::Source;

use super::options::{Options, ReportPart};
use super::paths::{Paths, mapped};
use super::persona::Persona;
use crate::explain::{self, Detail};
use crate::notation::Notation;
use crate::pipeline::{self, Analysis, Machine, Specification};
use crate::report::{self, output::Details, output::Report, output::Xml};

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
    let mut outputs = Vec::new();
    if settings.files.report {
        let details = Details {
            item_sets: options.reports(ReportPart::Itemsets),
            lookaheads: options.reports(ReportPart::Lookaheads),
            solved: options.reports(ReportPart::Solved),
        };
        let text = text_report(specification, &analysis, details);
        outputs.push(Output { path: paths.report(options.report_file.as_ref(), "output"), text });
    }

    if let Some(chosen) = &options.graph {
        let text = graph(specification, &analysis);
        outputs.push(Output { path: paths.report(chosen.as_ref(), "gv"), text });
    }
    if let Some(chosen) = &options.html {
        let text = progress::during("writing the page", || page(source, specification, &analysis));
        outputs.push(Output { path: paths.report(chosen.as_ref(), "html"), text });
    }
    if let Some(chosen) = &options.xml {
        match xml_report(source, specification, &analysis) {
            Ok(text) => outputs.push(Output { path: paths.report(chosen.as_ref(), "xml"), text }),
            Err(fault) => diagnostics.push(fault),
        }
    }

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

/// Bison has no LL(1), so that report is the workbench's: the sets, then the table.
fn text_report(specification: &Specification, analysis: &Analysis, details: Details) -> String {
    let Specification { grammar, settings } = specification;
    match &analysis.machine {
        Machine::BottomUp(tables) => {
            Report { grammar, tables, options: &settings.tables, details }.to_string()
        }
        Machine::TopDown(table) => {
            let table = report::table::top_down(grammar, table, Format::Text);
            format!("{}\n{table}", report::sets::show(grammar, &analysis.sets, Format::Text))
        }
    }
}

/// An LL(1) parser has no automaton to draw, so its graph is the table.
fn graph(
    Specification { grammar, settings }: &Specification,
    Analysis { sets, machine }: &Analysis,
) -> String {
    match machine {
        Machine::BottomUp(tables) => {
            explain::graph(&explain::Subject { grammar, sets, tables, options: &settings.tables })
        }
        Machine::TopDown(table) => report::table::top_down(grammar, table, Format::Dot),
    }
}

fn page(
    source: &Source,
    Specification { grammar, settings }: &Specification,
    Analysis { sets, machine }: &Analysis,
) -> String {
    match machine {
        Machine::BottomUp(tables) => {
            let subject = explain::Subject { grammar, sets, tables, options: &settings.tables };
            explain::html::bottom_up(&subject, source)
        }
        Machine::TopDown(table) => {
            explain::html::top_down(&explain::top_down::Subject { grammar, sets, table }, source)
        }
    }
}

fn xml_report(
    source: &Source,
    Specification { grammar, settings }: &Specification,
    analysis: &Analysis,
) -> Result<String, Diagnostic> {
    let Machine::BottomUp(tables) = &analysis.machine else {
        return Err(Diagnostic::error("--xml describes an LR automaton, and LL(1) has none"));
    };
    let report = Report { grammar, tables, options: &settings.tables, details: Details::default() };
    Ok(Xml { report, file_name: source.name() }.to_string())
}
