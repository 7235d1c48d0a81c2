//! The arguments of the command, and the names under which it answers.

use std::path::PathBuf;

use clap::{ArgAction, ArgMatches, CommandFactory, FromArgMatches, Parser};
use common::choice::{DiagnosticFormat, Language, Style};
use common::memory_limit::{self, MemoryLimit};
use common::{command, deep_stack, files, terminal};

use super::flex_flags;
use super::views::Views;
use crate::Options;
use crate::limits::Limits;

const EXAMPLES: &str = "\
Turns a flex specification into a scanner in C or Rust.

Examples:
  lexgen calc.l                           write lex.yy.c
  lexgen -o scan.c --header-file=scan.h calc.l
  lexgen --language rust calc.l           write calc.lex.rs
  lexgen calc.l --scan input.txt          list the matches, without compiling
  lexgen --regex '(a|b)*abb' --show dfa   show an automaton
  lexgen --regex 'a+' --regex 'aa*' --show equivalence";

/// The release of flex whose manual we follow.
const FLEX_VERSION: &str = "2.6.4";

#[derive(Debug, Parser)]
#[command(name = "lexgen", version, about = EXAMPLES, args_override_self = true)]
#[command(infer_long_args = true, disable_help_flag = true, disable_version_flag = true)]
pub(super) struct Arguments {
    /// The specification. Several files are read as one; `-` or none is standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The language of the actions and of the scanner, whatever the file says
    #[arg(long)]
    language: Option<Language>,
    /// How the automaton is written down, whatever the file says
    #[arg(long)]
    style: Option<Style>,
    /// The notation of errors and warnings
    #[arg(long, value_enum, default_value_t, value_name = "NOTATION")]
    pub diagnostics: DiagnosticFormat,
    /// Print FlexLexer.h, which the scanners of `%option c++` include
    #[arg(long)]
    pub print_class_header: bool,
    /// Print the NFA and the DFA on standard error
    #[arg(short = 'T', long)]
    pub trace: bool,
    /// Print help
    #[arg(short, short_alias = '?', long, action = ArgAction::HelpShort)]
    help: (),
    /// Print the version
    #[arg(short = 'V', long)]
    pub version: bool,

    /// The size of a specification, in MiB
    #[arg(long, value_name = "N", default_value_t = files::MAX_FILE_SIZE, help_heading = "Limits")]
    pub max_file_size: u64,
    /// The depth of groups, operators and definitions in a pattern
    #[arg(long, value_name = "N", default_value_t = deep_stack::MAX_NESTING, help_heading = "Limits")]
    pub max_nesting: usize,
    /// The states of the NFA
    #[arg(long, value_name = "N", default_value_t = Limits::NFA_STATES, help_heading = "Limits")]
    max_nfa_states: usize,
    /// The states of the DFA
    #[arg(long, value_name = "N", default_value_t = Limits::DFA_STATES, help_heading = "Limits")]
    max_states: usize,
    /// The memory, in MiB [default: 1024, times the factor by which another limit is raised]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    max_memory: Option<u64>,

    #[command(flatten)]
    pub views: Views,

    #[arg(skip)]
    pub options: Options,
}

/// Whom the command stands in for, by the name under which it was started.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Persona {
    Lexgen,
    Flex,
    /// `flex++`, which implies `-+`.
    FlexForCplusplus,
}

impl Persona {
    pub fn of_this_process() -> Self {
        match terminal::command_name().as_str() {
            "flex" | "lex" | "win_flex" => Self::Flex,
            "flex++" => Self::FlexForCplusplus,
            _ => Self::Lexgen,
        }
    }

    pub fn version(self) -> String {
        let ours = env!("CARGO_PKG_VERSION");
        let flex = match self {
            Self::Lexgen => return format!("lexgen {ours}\n"),
            Self::Flex => format!("flex {FLEX_VERSION}"),
            Self::FlexForCplusplus => format!("flex++ {FLEX_VERSION}"),
        };
        // CMake takes the version from the last place where the command's name stands.
        format!("{flex}\nThis is lexgen {ours} of Muskox, standing in for {flex}\n")
    }
}

impl Arguments {
    pub fn limit_memory(&self) -> MemoryLimit {
        let others = [
            (self.max_nfa_states, Limits::NFA_STATES),
            (self.max_states, Limits::DFA_STATES),
            (self.max_file_size as usize, files::MAX_FILE_SIZE as usize),
        ];
        let mib = self.max_memory.unwrap_or_else(|| memory_limit::default_beside(&others));
        let subject = self.files.first().map_or("lexgen".to_owned(), |it| files::display_name(it));
        MemoryLimit::enforce(mib, subject, self.diagnostics, 1)
    }

    /// The arguments of this process. It exits after a fault in them, `--help` or `--generate`.
    pub fn of_this_process(persona: Persona) -> Self {
        let definition = || flex_flags::add_to(Self::command());
        let words = std::env::args_os().map(flex_flags::complete_table_flag);
        let matches = command::with_generate(definition()).try_get_matches_from(words);
        let matches = matches.unwrap_or_else(|outcome| command::exit(outcome));
        command::answer_generate(definition(), &matches);
        let mut arguments = Self::from_arg_matches(&matches).unwrap_or_else(|fault| fault.exit());
        arguments.views.note_order(&matches);
        arguments.options = arguments.options(persona, &matches);
        arguments
    }

    fn options(&self, persona: Persona, matches: &ArgMatches) -> Options {
        let mut options = Options::default()
            .extra_warnings(persona == Persona::Lexgen)
            .textbook(self.views.textbook)
            .max_nesting(self.max_nesting)
            .max_nfa_states(self.max_nfa_states)
            .max_states(self.max_states);
        options = self.language.into_iter().fold(options, Options::language);
        options = self.style.into_iter().fold(options, Options::style);
        if persona == Persona::FlexForCplusplus {
            options = options.option("c++");
        }
        if std::env::var_os("POSIXLY_CORRECT").is_some() {
            options = options.option("posix");
        }
        flex_flags::apply(matches, options)
    }
}
