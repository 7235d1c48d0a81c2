//! The `muskox-lsp` command.

use std::io::{self, Write};
use std::process::ExitCode;

const HELP: &str = "\
A language server for Bison, flex, BNF and EBNF files

An editor starts it, and speaks the Language Server Protocol on its standard input and output.

Usage: muskox-lsp [OPTIONS]

Options:
      --stdio    Changes nothing; some editors always pass it
  -h, --help     Print help
  -V, --version  Print version";

fn main() -> ExitCode {
    for argument in std::env::args_os().skip(1) {
        let answer = match &*argument.to_string_lossy() {
            "--stdio" => continue,
            "-h" | "--help" => HELP,
            "-V" | "--version" => concat!("muskox-lsp ", env!("CARGO_PKG_VERSION")),
            other => {
                eprintln!("muskox-lsp: error: unknown argument `{other}`; see --help");
                return ExitCode::from(2);
            }
        };
        return finish(writeln!(io::stdout(), "{answer}").map(|()| ExitCode::SUCCESS));
    }
    finish(lsp::serve(io::stdin(), io::stdout()))
}

fn finish(outcome: io::Result<ExitCode>) -> ExitCode {
    outcome.unwrap_or_else(|error| {
        eprintln!("muskox-lsp: error: {error}");
        ExitCode::FAILURE
    })
}
