//! The flags that show something in place of writing a scanner.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Source;
use common::{files, progress, terminal};

use super::arguments::Arguments;
use super::{Failure, read_source, report};
use crate::{Construction, Notation, Show, View};

#[derive(Debug, Args)]
#[command(next_help_heading = "Views, which write no file")]
#[command(group = ArgGroup::new("view").multiple(true).args(["show", "scan", "regex", "automaton"]))]
pub(super) struct Views {
    /// Print an automaton
    #[arg(long, value_name = "STAGE")]
    show: Option<Show>,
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
    regex: Vec<String>,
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
            if self.show == Some(Show::Nfa) && self.construction == Some(Construction::Derivatives)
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
    let (source, notation) = match &views.automaton {
        Some(path) => (files::read_source(path, arguments.max_file_size)?, Notation::Automaton),
        None if views.regex.is_empty() => (read_source(arguments)?, Notation::Flex),
        None => (patterns(&views.regex), Notation::Patterns),
    };
    let options = arguments.options.clone().notation(notation);
    let format = views.format.unwrap_or_default();
    if let Some(path) = &views.scan {
        let input = files::read_bytes(path, arguments.max_file_size)?;
        let run =
            progress::during("building the automaton", || crate::run(&source, &options, &input));
        report(arguments, &source, &run.diagnostics)?;
        return report(arguments, &source, &run.write(format, terminal::print)?);
    }
    let view = View::new(views.show.unwrap_or(Show::Minimal))
        .construction(views.construction.unwrap_or_default())
        .format(format);
    let shown =
        progress::during("building the automaton", || crate::view(&source, &options, &view));
    report(arguments, &source, &shown.diagnostics)?;
    Ok(terminal::print(&shown.text.unwrap_or_default())?)
}

/// flex's `-T`. The warnings have been shown already.
pub(super) fn trace(arguments: &Arguments, source: &Source) -> Result<(), Failure> {
    for (show, end) in [(Show::Nfa, "\n"), (Show::Dfa, "")] {
        let mut shown = crate::view(source, &arguments.options, &View::new(show));
        shown.diagnostics.retain(Diagnostic::is_error);
        report(arguments, source, &shown.diagnostics)?;
        terminal::eprint(&(shown.text.unwrap_or_default() + end));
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
