//! The command line.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, ValueEnum};
use common::choice::DiagnosticFormat;

use crate::limits::Limits;

const ABOUT: &str = "\
Runs a C program without compiling it, and stops at the place where it goes wrong

Examples:
  intc queens.c 8                  run a program, with an argument
  echo 'echo 6 * 7;' | intc -      run a script from standard input
  intc --with list.c main.c        run a program of two files
  intc --verbose queens.c 4        see each step, and what it changes
  intc --leaks list.c              list the blocks that are never freed
  intc --check queens.c            only look for errors
  intc --show typed queens.c       see every implicit conversion";

const STATUSES: &str = "\
Exit status: the program's own, or 2 for a wrong command line, 65 for an error in the script,
66 if it cannot be read, 70 for a fault at run time.";

/// The most stack that a stage takes for a level of the syntax tree. Unoptimised code takes more.
const STACK_FOR_A_LEVEL: usize = if cfg!(debug_assertions) { 32 << 10 } else { 8 << 10 };
/// The tree engine's calls get at most this stack, in MiB, whatever `--max-memory` says.
const LARGEST_CALL_STACK: u64 = 2048;

#[derive(Parser)]
#[command(name = "intc", version, about = ABOUT, after_help = STATUSES)]
pub struct Options {
    /// The C file (`-` for standard input), then the program's own arguments
    #[arg(value_name = "SCRIPT", required = true, trailing_var_arg = true)]
    pub words: Vec<OsString>,

    /// Another C file of the same program; may be repeated
    #[arg(long, value_name = "FILE")]
    pub with: Vec<PathBuf>,

    /// Let the program use the files inside this folder; may be repeated
    #[arg(long, value_name = "DIR")]
    pub allow_files: Vec<PathBuf>,

    /// At the end, list the blocks that were never freed and the files that were never closed
    #[arg(long, conflicts_with_all = ["check", "show"])]
    pub leaks: bool,

    /// Trace the run: each statement with what it changes, and each call and return
    #[arg(short, long, conflicts_with_all = ["check", "show"])]
    verbose: bool,

    /// Look for errors, and do not run
    #[arg(long, conflicts_with = "show")]
    pub check: bool,

    /// Print what a stage makes of the script, and do not run
    #[arg(long, value_name = "STAGE")]
    pub show: Option<View>,

    /// The notation of --verbose or --show
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,

    /// What runs the program
    #[arg(long, value_enum, default_value_t)]
    engine: Engine,

    /// The notation of errors and warnings
    #[arg(long, value_enum, default_value_t, value_name = "FORMAT")]
    pub diagnostics: DiagnosticFormat,

    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum View {
    /// The tokens, after preprocessing
    Tokens,
    /// The syntax tree printed back as C, fully parenthesised
    Source,
    /// The syntax tree
    Ast,
    /// A table of names for each scope
    Symbols,
    /// The tree with names bound and a node for every conversion
    Typed,
    /// The code of the stack machine
    Bytecode,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    /// The steps of the run, each with all frames and the heap
    Json,
    /// For Graphviz: the memory at the end of the run, or `--show ast` or `--show typed`
    Dot,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Engine {
    /// Compiles to a typed stack machine: the fast one
    #[default]
    Bytecode,
    /// Evaluates the typed tree: the plain reference
    Tree,
}

impl Options {
    /// Exits if the command line is wrong.
    pub fn of_this_process() -> Self {
        let options: Self = common::command::parse();
        let message = match (options.format, options.show) {
            (Format::Text, _) | (Format::Dot, Some(View::Ast | View::Typed)) => return options,
            (_, None) if !options.check => return options,
            (Format::Dot, _) => "--format dot draws only --verbose, --show ast and --show typed",
            (Format::Json, _) => "--format json is only for --verbose",
        };
        Self::command().error(ErrorKind::ArgumentConflict, message).exit()
    }

    /// A notation that no view is asked for can only be meant for a trace.
    pub fn traces(&self) -> bool {
        self.verbose || self.format != Format::Text && self.show.is_none()
    }

    /// Only the tree engine can be traced.
    pub fn engine(&self) -> Engine {
        if self.traces() { Engine::Tree } else { self.engine }
    }

    /// The first argument of the script that was perhaps meant for `--with`.
    pub fn stray_file(&self) -> Option<&str> {
        self.words[1..].iter().filter_map(|word| word.to_str()).find(|word| word.ends_with(".c"))
    }

    pub fn script(&self) -> &Path {
        Path::new(&self.words[0])
    }

    /// The stack that the tree engine may fill with calls.
    pub fn call_stack_size(&self) -> usize {
        let mib = match self.engine() {
            Engine::Tree => self.limits.memory.min(LARGEST_CALL_STACK),
            // It runs a program with a function that is too large for the stack machine.
            Engine::Bytecode => self.limits.memory.min(64),
        };
        (mib << 20) as usize
    }

    /// Only the part that is used takes memory.
    pub fn stack_size(&self) -> usize {
        (8 << 20) + self.limits.height() * STACK_FOR_A_LEVEL + self.call_stack_size()
    }
}
