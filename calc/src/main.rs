//! The `calc` command: where the lines come from, and where the replies go.

mod arithmetic;
mod input;
mod number;
mod session;

mod parser {
    include!(concat!(env!("OUT_DIR"), "/calc.tab.rs"));
}

mod scanner {
    include!(concat!(env!("OUT_DIR"), "/calc.lex.rs"));
}

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use common::choice::DiagnosticFormat;
use common::diagnostic::Diagnostic;
use common::source::Source;
use common::{files, terminal};

use crate::input::Input;
use crate::session::{Reply, Session};

const ABOUT: &str = "\
A calculator. Without arguments it reads lines from a pipe, or asks for them at a prompt.

Examples:
  calc '2 + 3*4'              evaluate a line
  calc 'r = 2' 'pi * r^2'     evaluate several, in order
  calc < lines.txt            evaluate a file
  calc --verbose '1 + 2'      show the tokens and the reductions";

#[derive(Parser)]
#[command(name = "calc", version, about = ABOUT, after_help = session::HELP)]
struct Options {
    /// Lines to evaluate, such as '2+3*4'
    #[arg(allow_hyphen_values = true, value_name = "LINE")]
    lines: Vec<OsString>,
    /// Show the tokens of each line, and the parser's shifts and reductions
    #[arg(long)]
    verbose: bool,
    /// How errors are written
    #[arg(long, value_enum, default_value_t, value_name = "FORMAT")]
    diagnostics: DiagnosticFormat,
}

fn main() -> ExitCode {
    let mut options = common::command::parse::<Options>();
    // A line may start with a hyphen, so after the first, clap takes every word for one.
    options.verbose |= options.lines.extract_if(.., |word| word == "--verbose").count() > 0;
    match Input::open(options.lines)
        .and_then(|input| answer_lines(input, Session::new(options.verbose), options.diagnostics))
    {
        Ok(status) => status,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            let fault = Diagnostic::error(files::reason(&error));
            terminal::report_for_command(&fault, "calc", options.diagnostics);
            ExitCode::FAILURE
        }
    }
}

/// Answers every line. The status is 1 if a line that was not typed at the prompt had a fault.
fn answer_lines(
    mut input: Input,
    mut session: Session,
    format: DiagnosticFormat,
) -> io::Result<ExitCode> {
    let mut status = ExitCode::SUCCESS;
    let mut number = 0;
    while let Some(line) = input.next_line()? {
        number += 1;
        match session.run(&line) {
            Ok(Reply::Silence) => {}
            Ok(Reply::Text(text)) => writeln!(io::stdout(), "{text}")?,
            Ok(Reply::Quit) => break,
            Err(fault) => {
                let source = Source::new(input.name(), &line).starting_at_line(number);
                terminal::report(&[*fault], &source, format);
                if !matches!(input, Input::Prompt(_)) {
                    status = ExitCode::FAILURE;
                }
            }
        }
    }
    Ok(status)
}
