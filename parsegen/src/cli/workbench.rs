//! `--show`, `--parse` and `--transform`, which print to standard output and write no file.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, ValueEnum};
use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics, Severity};
use common::source::Source;
use common::{encoding, files, progress, terminal};
use lexgen::interpret::Lexer;

use super::flags::Flags;
use crate::Options;
use crate::interpret::{self, History, Table, Token};
use crate::notation::{self, Notation};
use crate::pipeline::{self, ParseTables, Specification};
use crate::report::parse::Parts;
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
    parse: Option<PathBuf>,
    /// With --parse, read real text with this scanner
    #[arg(long, value_name = "FILE.l", requires = "parse", conflicts_with_all = OTHER_TASKS)]
    lexer: Option<PathBuf>,
    /// With --parse, print the stack, the input and the action of each move
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    steps: bool,
    /// With --parse, print the parse tree and its derivation
    #[arg(long, requires = "parse", conflicts_with_all = OTHER_TASKS)]
    tree: bool,
    /// The notation of --show and --parse
    #[arg(long, default_value = "text", requires = "task", conflicts_with = "transform")]
    format: Format,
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
        if let Some(input) = &flags.parse {
            let machine =
                progress::during("building the tables", || self.machine(&mut diagnostics));
            return match (self.report(diagnostics, self.source), machine) {
                (true, Some(machine)) => self.parse(input, &machine),
                _ => Ok(false),
            };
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

    /// The tables for `--parse`, which follows them in spite of conflicts.
    fn machine(&self, diagnostics: &mut Diagnostics) -> Option<ParseTables> {
        let Specification { grammar, settings, .. } = self.specification;
        let sets = Sets::new(grammar);
        let (machine, conflicts) = if settings.top_down {
            let table = ll1::Table::new(grammar, &sets);
            diagnostics.extend(explain::top_down::left_recursion_errors(grammar, &table));
            let conflicts =
                if table.left_recursions.is_empty() { table.conflicts.len() } else { 0 };
            (ParseTables::TopDown(table), conflicts)
        } else {
            let tables = lr::tables(grammar, &sets, &settings.tables);
            let tables = tables.map_err(|fault| diagnostics.push(fault)).ok()?;
            let conflicts = tables.conflicts.len();
            (ParseTables::BottomUp(tables), conflicts)
        };
        if conflicts > settings.expected_shift_reduce.map_or(0, |(count, _)| count) {
            let message =
                "the table has conflicts, and the parse takes the first entry of each cell";
            let note = Diagnostic::new(Severity::Note, message);
            diagnostics
                .push(note.help("--show table lists them, and --show conflicts explains them"));
        }
        Some(machine)
    }

    fn parse(&self, path: &Path, machine: &ParseTables) -> Result<bool, Diagnostic> {
        let (grammar, flags) = (&self.specification.grammar, &self.flags.workbench);
        let text = encoding::decode(&files::read_bytes(path, self.flags.max_file_size)?);
        let input = Source::new(files::display_name(path), &text);
        let mut diagnostics = Vec::new();
        let tokens = match &flags.lexer {
            None => interpret::named_tokens(grammar, &input),
            Some(lexer) => match self.scan(lexer, &text, &mut diagnostics)? {
                Some(tokens) => tokens,
                None => return Ok(false),
            },
        };
        let table = match machine {
            ParseTables::TopDown(table) => Table::TopDown(table),
            ParseTables::BottomUp(tables) => Table::BottomUp(tables),
        };
        let parts = Parts { steps: flags.steps, tree: flags.tree };
        let is_shown = parts.steps || parts.tree || flags.format == Format::Dot;
        let history = if is_shown { History::Kept } else { History::Forgotten };
        let parse = || interpret::run(grammar, table, &tokens, history);
        let run = progress::during("parsing", parse);
        let text = flags.lexer.is_some().then_some(text.as_str());
        terminal::print(&report::parse::show(grammar, &run, text, parts, flags.format))?;
        diagnostics.extend(run.outcome.err().map(|it| it.diagnostic(grammar, &tokens)));
        let mut collected = Diagnostics::new();
        collected.extend(diagnostics);
        Ok(self.report(collected, &input))
    }

    /// Gives nothing if the scanner at `path` is faulty.
    fn scan(
        &self,
        path: &Path,
        text: &str,
        on_input: &mut Vec<Diagnostic>,
    ) -> Result<Option<Vec<Token>>, Diagnostic> {
        let Specification { grammar, settings, .. } = self.specification;
        let source = files::read_source(path, self.flags.max_file_size)?;
        let mut on_lexer = Vec::new();
        let tokens = Lexer::new(&source, &mut on_lexer).map(|lexer| {
            // Warnings about the scanner itself are for `lexgen` to give.
            on_lexer.clear();
            interpret::scanned_tokens(grammar, settings, &lexer, text, on_input, &mut on_lexer)
        });
        terminal::report(&on_lexer, &source, self.flags.diagnostic_format());
        Ok(tokens)
    }
}
