//! Checks the Lua file on standard input. `--tree` prints its syntax tree, and `--expression` that
//! of one expression.

use std::io::{self, Read};
use std::process::ExitCode;
use std::{env, thread};

mod check;
mod literal;
mod tree;
mod parser {
    include!(concat!(env!("OUT_DIR"), "/lua.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/lua.lex.rs"));
}

/// The parser does not recurse, but checking, printing and dropping a tree do. So the stack grows
/// with the input, by this much for each byte.
const STACK_PER_BYTE: usize = 1024;

fn main() -> io::Result<ExitCode> {
    let mut text = Vec::new();
    io::stdin().read_to_end(&mut text)?;
    let thread = thread::Builder::new().stack_size((1 << 20) + STACK_PER_BYTE * text.len());
    Ok(thread.spawn(move || run(&text))?.join().unwrap_or(ExitCode::FAILURE))
}

fn run(text: &[u8]) -> ExitCode {
    let mut scanner = scanner::Scanner::new(without_header(text));
    let has = |flag: &str| env::args_os().any(|argument| argument == flag);
    let outcome = if has("--expression") {
        parser::parse_expression(&mut scanner).map(|tree| {
            println!("{tree:?}");
            Vec::new()
        })
    } else {
        parser::parse_chunk(&mut scanner).map(|tree| {
            if has("--tree") {
                println!("{tree:?}");
            }
            check::faults(&tree)
        })
    };
    let faults = outcome.unwrap_or_else(|error| vec![(error.span().start, error.to_string())]);
    for (offset, message) in &faults {
        eprintln!("{}: {message}", scanner.locate(*offset));
    }
    ExitCode::from(u8::from(!faults.is_empty()))
}

/// Lua skips a byte order mark, and a first line like `#!/usr/bin/lua`.
fn without_header(text: &[u8]) -> &[u8] {
    let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
    let first_line = text.iter().take_while(|&&byte| byte != b'\n').count();
    if text.starts_with(b"#") { &text[first_line..] } else { text }
}
