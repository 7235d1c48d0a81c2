//! What every command line has: `--help`, and `--generate` for its manual page and completions.

use std::io::{self, Write};

use clap::{Arg, ArgMatches, Command, Parser, ValueEnum, value_parser};
use clap_complete::Shell;

use crate::choice::DiagnosticFormat;
use crate::diagnostic::Diagnostic;
use crate::terminal;

const GENERATE: &str = "generate";

#[derive(Clone, Copy, ValueEnum)]
enum Document {
    Man,
    Bash,
    Fish,
    Zsh,
}

/// The options of this process. It exits after a fault, `--help`, `--version` or `--generate`.
pub fn parse<Options: Parser>() -> Options {
    let matches = with_generate(Options::command()).try_get_matches().unwrap_or_else(|it| exit(it));
    answer_generate(Options::command(), &matches);
    Options::from_arg_matches(&matches).unwrap_or_else(|fault| fault.exit())
}

/// Prints the answer to `--help` or `--version`, or a fault in the command line, and exits. Unlike
/// clap's own `exit`, it fails if the answer cannot be written.
pub fn exit(outcome: clap::Error) -> ! {
    if outcome.use_stderr() {
        outcome.exit();
    }
    let printed = terminal::checked(outcome.print().and_then(|()| io::stdout().flush()));
    exit_after(printed, &terminal::command_name())
}

/// Adds `--generate` to `command`.
pub fn with_generate(command: Command) -> Command {
    let flag = Arg::new(GENERATE).long(GENERATE).value_name("WHAT").exclusive(true);
    let flag = flag.value_parser(value_parser!(Document)).help_heading(None).display_order(900);
    command.arg(flag.help("Print the manual page, or the completions for a shell"))
}

/// If `matches` has `--generate`, prints that document on `command` and exits.
pub fn answer_generate(command: Command, matches: &ArgMatches) {
    let Some(document) = matches.get_one::<Document>(GENERATE) else { return };
    let mut command = with_generate(command);
    let name = command.get_name().to_owned();
    let mut text = Vec::new();
    let mut complete = |shell| clap_complete::generate(shell, &mut command, &name, &mut text);
    match document {
        Document::Bash => complete(Shell::Bash),
        Document::Fish => complete(Shell::Fish),
        Document::Zsh => complete(Shell::Zsh),
        Document::Man => {
            clap_mangen::Man::new(command).render(&mut text).expect("a vector takes any text");
        }
    }
    exit_after(terminal::print(&String::from_utf8_lossy(&text)), &name)
}

fn exit_after(printed: Result<(), Diagnostic>, command: &str) -> ! {
    let report = |fault| terminal::report_for_command(&fault, command, DiagnosticFormat::Full);
    std::process::exit(printed.map_err(report).is_err().into());
}
