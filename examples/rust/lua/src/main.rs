//! Checks the Lua file on standard input, and reports all its errors.
//!
//! | Flag | Prints |
//! |---|---|
//! | `--tree` | the abstract syntax tree, which actions build |
//! | `--expression` | that of one expression |
//! | `--lossless` | the tree that keeps every byte, which needs no action |
//! | `--short` | each error on one line |

use std::io::{self, Read};
use std::process::ExitCode;
use std::{env, thread};

use report::Fault;

mod check;
mod literal;
mod report;
#[cfg(test)]
mod tests;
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
    let body = without_header(text);
    let header = text.len() - body.len();
    let tokens = scanner::Scanner::new(body);
    let tokens = tokens.map(|(token, span)| (token, header + span.start..header + span.end));
    let has = |flag: &str| env::args_os().any(|argument| argument == flag);
    let mut faults = Vec::new();
    let errors = if has("--lossless") {
        let (tree, errors) = parser::parse_chunk_tree(tokens, text.len());
        print!("{tree:?}");
        errors
    } else if has("--expression") {
        let parsed = parser::parse_expression_recovering(tokens);
        parsed.value.iter().for_each(|tree| println!("{tree:?}"));
        parsed.errors
    } else {
        let parsed = parser::parse_chunk_recovering(tokens);
        // Thanks to repair there is a tree to check, even after syntax errors.
        if let Some(tree) = &parsed.value {
            if has("--tree") {
                println!("{tree:?}");
            }
            let found = check::faults(tree).into_iter();
            faults.extend(found.map(|(offset, message)| Fault::new(offset..offset + 1, message)));
        }
        parsed.errors
    };
    faults.extend(errors.iter().map(Fault::of));
    faults.sort_by_key(|fault| fault.span.start);
    report::print(&faults, text, has("--short"));
    ExitCode::from(u8::from(!faults.is_empty()))
}

/// Lua skips a byte order mark, and a first line like `#!/usr/bin/lua`.
fn without_header(text: &[u8]) -> &[u8] {
    let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
    let first_line = text.iter().take_while(|&&byte| byte != b'\n').count();
    if text.starts_with(b"#") { &text[first_line..] } else { text }
}
