//! The flags that show something in place of writing a scanner.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Source;
use common::{files, terminal};

use super::arguments::Arguments;
use super::{Failure, analyse, read_source};
use crate::interpret::Lexer;
use crate::limits::Overflow;
use crate::nfa::listed;
use crate::pipeline::{self, Analysis};
use crate::report::{self, Construction, Stage, Subject};
use crate::spec::Spec;

#[derive(Debug, Args)]
#[command(next_help_heading = "Views, which write no file")]
#[command(group = ArgGroup::new("view").multiple(true).args(["show", "scan", "regex", "automaton"]))]
pub(super) struct Views {
    /// Print an automaton
    #[arg(long, value_name = "STAGE")]
    show: Option<Stage>,
    /// How the automaton is built [default: thompson]
    #[arg(long, value_name = "METHOD", requires = "view", conflicts_with_all = ["automaton", "scan"])]
    construction: Option<Construction>,
    /// Print the matches in FILE, without compiling
    #[arg(long, value_name = "FILE", conflicts_with_all = ["show", "automaton"])]
    scan: Option<PathBuf>,
    /// The notation of the view [default: text]
    #[arg(long, requires = "view")]
    format: Option<Format>,
    /// A pattern, in place of a specification. Repeat it for several rules
    #[arg(long, value_name = "RE", allow_hyphen_values = true, conflicts_with = "files")]
    pub regex: Vec<String>,
    /// A list of transitions, in place of a specification
    #[arg(long, value_name = "FILE", conflicts_with_all = ["files", "regex"])]
    automaton: Option<PathBuf>,
}

impl Views {
    pub fn are_wanted(&self) -> bool {
        self.show.is_some()
            || self.scan.is_some()
            || self.automaton.is_some()
            || !self.regex.is_empty()
    }

    /// What is wrong with flags whose values do not go together.
    fn conflict(&self, files: &[PathBuf]) -> Option<Diagnostic> {
        let is_stdin = |path: &PathBuf| path == Path::new("-");
        let reads_stdin = self.regex.is_empty() && (files.is_empty() || files.iter().any(is_stdin));
        Some(
            if self.show == Some(Stage::Nfa) && self.construction == Some(Construction::Derivatives)
            {
                Diagnostic::error("derivatives give a DFA without an NFA").help("use `--show dfa`")
            } else if self.scan.is_some() && self.format == Some(Format::Dot) {
                Diagnostic::error("matches cannot be drawn").help("use text, markdown or json")
            } else if reads_stdin && self.scan.as_ref().is_some_and(is_stdin) {
                Diagnostic::error("standard input cannot be both the specification and the text")
            } else {
                return None;
            },
        )
    }
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let views = &arguments.views;
    if let Some(fault) = views.conflict(&arguments.files) {
        return Err(Failure::CommandLine(fault));
    }
    let source = match &views.automaton {
        Some(path) => files::read_source(path, arguments.max_file_size)?,
        None if views.regex.is_empty() => read_source(arguments)?,
        None => patterns(&views.regex),
    };
    if let Some(path) = &views.scan {
        return scan(arguments, &source, path);
    }
    let stage = views.show.unwrap_or(Stage::Minimal);
    let text = if views.automaton.is_some() {
        let listed =
            listed::read(&source).map_err(|faults| reported(arguments, &source, &faults))?;
        show(arguments, &source, Subject::Listed(&listed), stage)?
    } else {
        let mut diagnostics = Vec::new();
        let spec = pipeline::read(&source, &arguments.request, &mut diagnostics);
        terminal::report(&diagnostics, &source, arguments.diagnostics);
        show(arguments, &source, Subject::Rules(&spec.ok_or(Failure::Reported)?, &source), stage)?
    };
    Ok(terminal::print(&text)?)
}

/// flex's `-T`.
pub(super) fn trace(arguments: &Arguments, source: &Source, spec: &Spec) -> Result<(), Failure> {
    for (stage, end) in [(Stage::Nfa, "\n"), (Stage::Dfa, "")] {
        terminal::eprint(&(show(arguments, source, Subject::Rules(spec, source), stage)? + end));
    }
    Ok(())
}

/// A line for each pattern.
fn patterns(patterns: &[String]) -> Source {
    let line = |pattern: &String| match pattern.as_str() {
        "" => "\"\"\n".to_owned(),
        _ => pattern.replace("\\\n", "\n").replace('\n', "\\n").replace('\r', "\\r") + "\n",
    };
    Source::new("--regex", patterns.iter().map(line).collect::<String>())
}

fn show(
    arguments: &Arguments,
    source: &Source,
    subject: Subject<'_>,
    stage: Stage,
) -> Result<String, Failure> {
    let Views { construction, format, .. } = arguments.views;
    let limits = &arguments.request.limits;
    let text = report::show(
        subject,
        stage,
        construction.unwrap_or_default(),
        format.unwrap_or_default(),
        limits,
    );
    text.map_err(|Overflow { limit, rule }| {
        let fault = match (subject, rule) {
            (Subject::Rules(spec, _), Some(rule)) if let Some(span) = spec.rules[rule].span => {
                limit.exceeded(limits).label(span, "this rule has the largest part in it")
            }
            _ => limit.exceeded(limits),
        };
        reported(arguments, source, &[fault])
    })
}

fn scan(arguments: &Arguments, source: &Source, path: &Path) -> Result<(), Failure> {
    let Analysis { spec, automata, .. } = analyse(arguments, source)?;
    let input = files::read_bytes(path, arguments.max_file_size)?;
    let (format, mut doubts) = (arguments.views.format.unwrap_or_default(), Vec::new());
    report::matches::print(
        &Lexer::of(spec, automata),
        &input,
        format,
        &mut doubts,
        terminal::print,
    )?;
    terminal::report(&doubts, source, arguments.diagnostics);
    if doubts.iter().any(Diagnostic::is_error) { Err(Failure::Reported) } else { Ok(()) }
}

fn reported(arguments: &Arguments, source: &Source, faults: &[Diagnostic]) -> Failure {
    terminal::report(faults, source, arguments.diagnostics);
    Failure::Reported
}
