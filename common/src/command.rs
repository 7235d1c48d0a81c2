//! What every command line has: `--generate`, for its manual page and its shell completions.

use clap::{Arg, ArgMatches, Command, Parser, ValueEnum, value_parser};
use clap_complete::Shell;

use crate::choice::DiagnosticFormat;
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
    let matches = with_generate(Options::command()).get_matches();
    answer_generate(Options::command(), &matches);
    Options::from_arg_matches(&matches).unwrap_or_else(|fault| fault.exit())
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
    let outcome = terminal::print(&String::from_utf8_lossy(&text));
    let report = |fault| terminal::report_for_command(&fault, &name, DiagnosticFormat::Full);
    std::process::exit(outcome.map_err(report).is_err().into());
}
