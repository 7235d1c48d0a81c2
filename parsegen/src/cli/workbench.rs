//! `--show` and `--transform`, which print to standard output and write no file.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, ValueEnum};
use common::choice::Format;
use common::diagnostic::Diagnostic;
use common::source::Source;
use common::{progress, terminal};

use super::flags::Flags;
use crate::step_limit::MAX_STEPS;
use crate::transform::MAX_SYMBOLS;
use crate::{Options, Transformation, View};

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("task").args(["show", "parse", "transform"]))]
#[command(group = ArgGroup::new("printed").args(["show", "parse", "first"]).multiple(true))]
pub(super) struct WorkbenchFlags {
    /// Print a view of the grammar, and write no file
    #[arg(long, value_name = "VIEW")]
    show: Option<Show>,
    /// Print FIRST of a sequence of symbols
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true, conflicts_with_all = ["parse", "transform", "steps"])]
    first: Option<String>,
    /// Read and print as course notes do: single letters, $, ε in FIRST, the Dragon Book's states
    #[arg(long)]
    textbook: bool,
    /// Which of several start symbols --parse and --show sentences begin from
    #[arg(long, value_name = "NAME")]
    start: Option<String>,
    /// Run the tables on FILE, which holds token names, or - for standard input
    #[arg(long, value_name = "FILE")]
    pub(super) parse: Option<PathBuf>,
    /// With --parse, read real text with this scanner
    #[arg(long, value_name = "FILE.l", requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) lexer: Option<PathBuf>,
    /// With --parse, print each move; with --show sets, each round
    #[arg(long)]
    pub(super) steps: bool,
    /// With --parse, print the parse tree and its derivation
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) tree: bool,
    /// With --parse, count and print every tree, whatever the grammar
    #[arg(long, requires = "parse", conflicts_with_all = ["show", "transform", "steps", "error_rules", "recover"])]
    pub(super) all_trees: bool,
    /// With --parse, recover by the grammar's error rules, as a generated parser does
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) error_rules: bool,
    /// With --parse, repair each error by inserting and deleting tokens, and go on
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) recover: bool,
    /// The notation of --show and --parse
    #[arg(long, default_value = "text", requires = "printed", conflicts_with = "transform")]
    pub(super) format: Format,
    /// Print the grammar after these steps, in order
    #[arg(long, value_name = "STEPS", value_delimiter = ',')]
    transform: Vec<Transformation>,
    /// The most symbols that operators, rules with parameters or a step of --transform may write
    #[arg(long, value_name = "N", default_value_t = MAX_SYMBOLS, help_heading = "Limits")]
    max_symbols: usize,
    /// The most steps of a search for trees, sentences or rounds
    #[arg(long, value_name = "N", default_value_t = MAX_STEPS, help_heading = "Limits")]
    max_steps: usize,
    /// How many sentences or trees are listed [default: 20 sentences, 200 trees]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    max_shown: Option<usize>,
}

const OTHER_TASKS: [&str; 2] = ["show", "transform"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Show {
    /// Nullable, FIRST and FOLLOW
    Sets,
    /// The LL(1) table, or ACTION and GOTO
    Table,
    /// The LR states, with closures, lookaheads and transitions
    States,
    /// Every conflict, expected or not, with examples, its cause and its cure
    Conflicts,
    /// Whether the grammar is LL(1), LR(0), SLR, LALR, LR(1), regular and ambiguous
    Class,
    /// The shortest sentences
    Sentences,
    /// Syntax diagrams, as SVG
    Railroad,
}

impl WorkbenchFlags {
    /// What is to be shown in place of generating a parser.
    pub(super) fn view(&self) -> Option<View> {
        if let Some(symbols) = &self.first {
            return Some(View::First(symbols.clone()));
        }
        Some(match self.show {
            None if self.transform.is_empty() => return None,
            None => View::Transformed(self.transform.clone()),
            Some(Show::Sets) if self.steps => View::SetRounds,
            Some(Show::Sets) => View::Sets,
            Some(Show::Table) => View::Table,
            Some(Show::States) => View::States,
            Some(Show::Conflicts) => View::Conflicts,
            Some(Show::Class) => View::Class,
            Some(Show::Sentences) => View::Sentences,
            Some(Show::Railroad) => View::Railroad,
        })
    }

    pub(super) fn add_to(&self, options: Options) -> Options {
        let options = self.max_shown.into_iter().fold(options, Options::max_shown);
        let options = self.start.as_deref().into_iter().fold(options, Options::start);
        options.textbook(self.textbook).max_symbols(self.max_symbols).max_steps(self.max_steps)
    }

    /// What is wrong with the flags in a way that clap cannot check.
    pub(super) fn misuse(&self, grammar: &Path) -> Option<&'static str> {
        let paths = [Some(grammar), self.parse.as_deref(), self.lexer.as_deref()];
        let shows_sets = self.show == Some(Show::Sets);
        if paths.into_iter().filter(|&path| path == Some(Path::new("-"))).count() > 1 {
            Some("only one of the files can be standard input")
        } else if self.steps && !shows_sets && self.parse.is_none() {
            Some("--steps goes with --parse, or with --show sets")
        } else if self.first.is_some() && self.show.is_some() && !shows_sets {
            Some("--first goes with --show sets, or stands alone")
        } else {
            None
        }
    }
}

/// Prints `view`, and tells whether all went well. A fault that concerns no file is returned.
pub(super) fn show(
    view: &View,
    source: &Source,
    flags: &Flags,
    options: &Options,
) -> Result<bool, Diagnostic> {
    let format = flags.workbench.format;
    let viewed =
        progress::during("building the view", || crate::view(source, options, view, format));
    terminal::report(&viewed.diagnostics, source, flags.diagnostic_format());
    terminal::print(viewed.text.as_deref().unwrap_or_default())?;
    Ok(!viewed.has_errors())
}
