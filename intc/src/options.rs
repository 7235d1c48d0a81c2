//! The command line.

use std::ffi::OsString;
use std::path::Path;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, ValueEnum};
use common::choice::DiagnosticFormat;

use crate::limits::Limits;
use crate::show::Format;

const ABOUT: &str = "\
Runs a C program without compiling it, and stops at the place where it goes wrong

Examples:
  intc queens.c 8                  run a program, with an argument
  echo 'echo 6 * 7;' | intc -      run a script from standard input
  intc --check queens.c            only look for errors
  intc --show typed queens.c       see every implicit conversion";

const STATUSES: &str = "\
Exit status: the program's own, or 2 for a wrong command line, 65 for an error in the script,
66 if it cannot be read, 70 for a fault at run time.";

/// The most stack that a stage takes for a level of the syntax tree. Unoptimised code takes more.
const STACK_FOR_A_LEVEL: usize = if cfg!(debug_assertions) { 32 << 10 } else { 8 << 10 };
/// The tree engine's calls get no more stack than this many MiB, whatever `--max-memory` says.
const LARGEST_CALL_STACK: u64 = 2048;

#[derive(Parser)]
#[command(name = "intc", version, about = ABOUT, after_help = STATUSES)]
pub struct Options {
    /// The C file (`-` for standard input), then the program's own arguments
    #[arg(value_name = "SCRIPT", required = true, trailing_var_arg = true)]
    pub words: Vec<OsString>,

    /// Look for errors, and do not run
    #[arg(long, conflicts_with = "show")]
    pub check: bool,

    /// Print what a stage makes of the script, and do not run
    #[arg(long, value_name = "STAGE")]
    pub show: Option<View>,

    /// The notation of --show
    #[arg(long, value_enum, default_value_t, requires = "show")]
    pub format: Format,

    /// What runs the program
    #[arg(long, value_enum, default_value_t)]
    pub engine: Engine,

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
        if options.format == Format::Dot && !matches!(options.show, Some(View::Ast | View::Typed)) {
            let message = "--format dot draws only --show ast and --show typed";
            Self::command().error(ErrorKind::ArgumentConflict, message).exit();
        }
        options
    }

    pub fn script(&self) -> &Path {
        Path::new(&self.words[0])
    }

    /// The stack that the tree engine may fill with calls.
    pub fn call_stack_size(&self) -> usize {
        let mib = match self.engine {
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
