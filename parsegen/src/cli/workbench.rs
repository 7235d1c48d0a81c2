//! `--show` and `--transform`, which print to standard output and write no file.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, ValueEnum};
use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;
use common::{progress, terminal};

use super::flags::Flags;
use crate::Options;
use crate::notation::{self, Notation};
use crate::pipeline::{self, Specification};
use crate::sets::Sets;
use crate::transform::{self, MAX_SYMBOLS, Step};
use crate::{explain, ll1, lr, report, syntax};

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("task").args(["show", "parse", "transform"]))]
pub(super) struct WorkbenchFlags {
    /// Print a view of the grammar, and write no file
    #[arg(long, value_name = "VIEW")]
    show: Option<View>,
    /// Run the tables on FILE, which holds token names, or - for standard input
    #[arg(long, value_name = "FILE")]
    pub(super) parse: Option<PathBuf>,
    /// With --parse, read real text with this scanner
    #[arg(long, value_name = "FILE.l", requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) lexer: Option<PathBuf>,
    /// With --parse, print the stack, the input and the action of each move
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) steps: bool,
    /// With --parse, print the parse tree and its derivation
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) tree: bool,
    /// With --parse, recover by the grammar's error rules, as a generated parser does
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    pub(super) error_rules: bool,
    /// The notation of --show and --parse
    #[arg(long, default_value = "text", requires = "task", conflicts_with = "transform")]
    pub(super) format: Format,
    /// Print the grammar after these steps, in order
    #[arg(long, value_name = "STEPS", value_delimiter = ',')]
    transform: Vec<Step>,
    /// The most symbols that a step of --transform may write
    #[arg(long, value_name = "N", default_value_t = MAX_SYMBOLS, help_heading = "Limits")]
    pub(super) max_symbols: usize,
}

const OTHER_TASKS: [&str; 2] = ["show", "transform"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum View {
    /// Nullable, FIRST and FOLLOW
    Sets,
    /// The LL(1) table, or ACTION and GOTO
    Table,
    /// The LR states, with closures, lookaheads and transitions
    States,
    /// Every conflict, expected or not, with examples, its cause and its cure
    Conflicts,
    /// Whether the grammar is LL(1), LR(0), SLR, LALR and LR(1)
    Class,
}

impl WorkbenchFlags {
    pub(super) fn has_task(&self) -> bool {
        self.show.is_some() || self.parse.is_some() || !self.transform.is_empty()
    }

    /// Whether more than one of the files to read is standard input.
    pub(super) fn overuse_stdin(&self, grammar: &Path) -> bool {
        let paths = [Some(grammar), self.parse.as_deref(), self.lexer.as_deref()];
        paths.into_iter().filter(|&path| path == Some(Path::new("-"))).count() > 1
    }
}

/// A grammar, and what to do with it.
pub(super) struct Workbench<'a> {
    pub(super) source: &'a Source,
    pub(super) specification: &'a Specification,
    pub(super) flags: &'a Flags,
    pub(super) options: &'a Options,
}

impl Workbench<'_> {
    /// Reports `diagnostics` on the grammar with its own, prints the result, and tells whether all
    /// went well. A fault that concerns no place in a file is returned.
    pub(super) fn run(&self, mut diagnostics: Diagnostics) -> Result<bool, Diagnostic> {
        let Specification { grammar, settings, .. } = self.specification;
        let flags = &self.flags.workbench;
        if flags.transform.is_empty() {
            diagnostics.extend(explain::grammar_warnings(grammar, settings));
        }
        let mut found = Vec::new();
        let text = match flags.show {
            Some(view) => progress::during("building the view", || self.show(view)),
            None => self.transform(&mut found),
        };
        diagnostics.extend(found);
        let text = text.map_err(|fault| diagnostics.push(fault));
        let is_sound = self.report(diagnostics, self.source);
        terminal::print(&text.unwrap_or_default())?;
        Ok(is_sound)
    }

    /// Tells whether there was no error.
    fn report(&self, diagnostics: Diagnostics, source: &Source) -> bool {
        let diagnostics = pipeline::finish(self.options, diagnostics);
        terminal::report(&diagnostics, source, self.flags.diagnostic_format());
        !diagnostics.iter().any(Diagnostic::is_error)
    }

    fn show(&self, view: View) -> Result<String, Diagnostic> {
        let Specification { grammar, settings, .. } = self.specification;
        let (format, algorithm) = (self.flags.workbench.format, settings.tables.algorithm);
        let sets = Sets::new(grammar);
        let tables = || lr::tables(grammar, &sets, &settings.tables);
        Ok(match view {
            View::Sets => report::sets::show(grammar, &sets, format),
            View::Table if settings.top_down => {
                report::table::top_down(grammar, &ll1::Table::new(grammar, &sets), format)
            }
            View::Table => report::table::bottom_up(grammar, &tables()?, algorithm, format),
            View::States => report::states::show(grammar, &sets, &tables()?, algorithm, format),
            View::Conflicts if settings.top_down => {
                let table = &ll1::Table::new(grammar, &sets);
                let subject = explain::top_down::LlParser { grammar, sets: &sets, table };
                explain::top_down::show(&subject, self.source, format)
            }
            View::Conflicts => {
                let (tables, options) = (&tables()?, &settings.tables);
                let subject = explain::LrParser { grammar, sets: &sets, tables, options };
                match format {
                    Format::Dot => report::graph::graph(&subject),
                    _ => explain::show(&subject, self.source, format),
                }
            }
            View::Class => report::class::show(grammar, settings.tables.max_states, format)?,
        })
    }

    fn transform(&self, diagnostics: &mut Vec<Diagnostic>) -> Result<String, Diagnostic> {
        let steps = &self.flags.workbench.transform;
        let (notation, max_symbols) = (self.specification.notation, self.options.max_symbols);
        let options = transform::Options { notation, max_symbols };
        let Specification { grammar, settings, .. } = self.specification;
        if notation == Notation::Bison
            && let Some(text) =
                crate::expand::transform(self.source, settings.language, grammar, steps)?
        {
            return Ok(text);
        }
        let result = transform::transform(grammar, steps, options, diagnostics)?;
        Ok(match notation {
            Notation::Bnf => notation::print_bnf(&result),
            Notation::Ebnf => notation::print_ebnf(&result, self.source),
            Notation::Bison => {
                let syntax = syntax::parse(self.source.text(), settings.language, &mut Vec::new());
                notation::splice(self.source, &syntax, [grammar, &result], diagnostics)
            }
        })
    }
}
