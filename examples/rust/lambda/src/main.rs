//! Evaluates the program on standard input. With `--tree`, prints its syntax tree.

use std::process::ExitCode;
use std::{env, io};

mod evaluate;
mod tree;
mod parser {
    include!(concat!(env!("OUT_DIR"), "/lambda.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/lambda.lex.rs"));
}

fn main() -> io::Result<ExitCode> {
    let outcome = run(&io::read_to_string(io::stdin())?);
    let printed = outcome.map(|line| println!("{line}")).map_err(|error| eprintln!("{error}"));
    Ok(ExitCode::from(u8::from(printed.is_err())))
}

fn run(text: &str) -> Result<String, String> {
    let mut scanner = scanner::Scanner::new(text);
    let tree = parser::parse(&mut scanner)
        .map_err(|error| format!("{}: {error}", scanner.locate(error.span().start)))?;
    if env::args_os().any(|argument| argument == "--tree") {
        return Ok(format!("{tree:?}"));
    }
    Ok(evaluate::Scope::default().evaluate(&tree, 0)?.number()?.to_string())
}
