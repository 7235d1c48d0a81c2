//! The flags that show something in place of writing a scanner.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, ArgMatches, Args};
use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Source;
use common::{files, progress, terminal};

use super::arguments::Arguments;
use super::{Failure, read_source, report};
use crate::{Construction, Notation, Show, View};

const ACTIVITY: &str = "building the automaton";

#[derive(Debug, Args)]
#[command(next_help_heading = "Views, which write no file")]
#[command(group = ArgGroup::new("view").multiple(true).args(["show", "scan", "regex", "automaton", "word"]))]
pub(super) struct Views {
    /// Print an automaton, or an answer about it
    #[arg(long, value_name = "WHAT")]
    show: Option<Show>,
    /// How the automaton is built [default: thompson]
    #[arg(long, value_name = "METHOD", requires = "view", conflicts_with_all = ["automaton", "scan"])]
    construction: Option<Construction>,
    /// Print the path of a word through the automaton. Repeat it for several words
    #[arg(long, value_name = "W", allow_hyphen_values = true, conflicts_with = "scan")]
    word: Vec<String>,
    /// Print the matches in FILE, without compiling
    #[arg(long, value_name = "FILE", conflicts_with_all = ["show", "automaton"])]
    scan: Option<PathBuf>,
    /// With --scan, print the states of each match, and where the scanner backs up
    #[arg(long, requires = "scan")]
    steps: bool,
    /// The notation of the view [default: text]
    #[arg(long, requires = "view")]
    format: Option<Format>,
    /// A pattern, in place of a specification. Repeat it for several rules
    #[arg(long, value_name = "RE", allow_hyphen_values = true, conflicts_with = "files")]
    regex: Vec<String>,
    /// A list of transitions or a regular grammar, in place of a specification
    #[arg(long, value_name = "FILE", conflicts_with = "files")]
    automaton: Vec<PathBuf>,
    /// Read and print patterns and grammars as course notes do: ε, no spaces, / for |
    #[arg(long, requires = "view")]
    pub textbook: bool,
    /// An --automaton stands before the first --regex.
    #[arg(skip)]
    is_automaton_first: bool,
}

impl Views {
    /// Takes from `matches` what the fields do not tell: the order of two different flags.
    pub fn note_order(&mut self, matches: &ArgMatches) {
        self.is_automaton_first = matches.index_of("automaton") < matches.index_of("regex");
    }

    pub fn are_wanted(&self) -> bool {
        let has_none = self.automaton.is_empty() && self.regex.is_empty() && self.word.is_empty();
        self.show.is_some() || self.scan.is_some() || !has_none
    }

    /// What is wrong with flags whose values do not go together.
    fn conflict(&self, files: &[PathBuf]) -> Option<Diagnostic> {
        let is_stdin = |path: &PathBuf| path == Path::new("-");
        let reads_stdin = self.regex.is_empty() && (files.is_empty() || files.iter().any(is_stdin));
        let is_answer = matches!(self.show, Some(Show::Regex | Show::Grammar | Show::Equivalence));
        let (compares, is_drawn) =
            (self.show == Some(Show::Equivalence), self.format == Some(Format::Dot));
        let error = |message: &str, help: &str| Some(Diagnostic::error(message).help(help));
        if self.show == Some(Show::Nfa) && self.construction == Some(Construction::Derivatives) {
            error("derivatives give a DFA without an NFA", "use `--show dfa`")
        } else if is_drawn && self.scan.is_some() {
            error("matches cannot be drawn", "use text, markdown, latex or json")
        } else if is_drawn && (is_answer || !self.word.is_empty()) {
            error("only an automaton can be drawn", "use text, markdown, latex or json")
        } else if is_answer && !self.word.is_empty() {
            error("--word runs a word through an automaton", "use `--show nfa`, `dfa` or `minimal`")
        } else if compares && self.regex.len() + self.automaton.len() != 2 {
            error("--show equivalence compares two things", "give two of --regex and --automaton")
        } else if !compares && !self.regex.is_empty() && !self.automaton.is_empty() {
            error(
                "--regex and --automaton exclude each other",
                "`--show equivalence` compares them",
            )
        } else if reads_stdin && self.scan.as_ref().is_some_and(is_stdin) {
            Some(Diagnostic::error("standard input cannot be both the specification and the text"))
        } else {
            None
        }
    }
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let views = &arguments.views;
    if let Some(fault) = views.conflict(&arguments.files) {
        return Err(Failure::CommandLine(fault));
    }
    let mut subjects = subjects(arguments)?;
    let second = subjects.pop_if(|_| views.show == Some(Show::Equivalence));
    // As with other flags, the last `--automaton` counts.
    let (mut source, notation) = subjects.pop().expect("there is a subject");
    let options = arguments.options.clone().notation(notation);
    let format = views.format.unwrap_or_default();
    if let Some(path) = &views.scan {
        let input = files::read_bytes(path, arguments.max_file_size)?;
        let run =
            progress::during(ACTIVITY, || crate::run(&source, &options, &input)).steps(views.steps);
        report(arguments, &source, &run.diagnostics)?;
        return report(arguments, &source, &run.write(format, terminal::print)?);
    }
    // A word runs through the user's own automaton.
    let usual =
        if views.word.is_empty() || notation.has_rules() { Show::Minimal } else { Show::Nfa };
    let view =
        View::new(views.show.unwrap_or(usual)).construction(views.construction.unwrap_or_default());
    let mut view = views.word.iter().fold(view.format(format), View::word);
    if let Some((second, notation)) = second {
        view = view.against(source.append_bytes(second.name(), second.bytes()), notation);
    }
    let shown = progress::during(ACTIVITY, || crate::view(&source, &options, &view));
    report(arguments, &source, &shown.diagnostics)?;
    Ok(terminal::print(&shown.text.unwrap_or_default())?)
}

/// What the command line gives to look at, in its order. Patterns are rules of one scanner, unless
/// they are compared.
fn subjects(arguments: &Arguments) -> Result<Vec<(Source, Notation)>, Diagnostic> {
    let Views { regex, automaton, show, is_automaton_first, .. } = &arguments.views;
    let mut subjects = match &regex[..] {
        [first, second] if *show == Some(Show::Equivalence) => {
            vec![patterns("first --regex", &[first]), patterns("second --regex", &[second])]
        }
        [] => Vec::new(),
        all => vec![patterns("--regex", &Vec::from_iter(all))],
    };
    for path in automaton {
        let source = files::read_source(path, arguments.max_file_size)?;
        let notation = Notation::of_automaton(&source);
        subjects.push((source, notation));
    }
    if *is_automaton_first && !regex.is_empty() && !automaton.is_empty() {
        subjects.reverse();
    }
    if subjects.is_empty() {
        let source = read_source(arguments)?;
        let notation = Notation::of_grammar(&source).unwrap_or_default();
        subjects.push((source, notation));
    }
    Ok(subjects)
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
fn patterns(name: &str, patterns: &[&String]) -> (Source, Notation) {
    let line = |pattern: &&String| match pattern.as_str() {
        "" => "\"\"\n".to_owned(),
        _ => pattern.replace("\\\n", "\n").replace('\n', "\\n").replace('\r', "\\r") + "\n",
    };
    (Source::new(name, patterns.iter().map(line).collect::<String>()), Notation::Patterns)
}
