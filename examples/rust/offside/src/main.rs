//! Reports the syntax errors of the program on standard input, and runs it as far as it can.

use std::io;
use std::process::ExitCode;

mod layout;
mod token;
mod tree;
mod parser {
    include!(concat!(env!("OUT_DIR"), "/offside.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/offside.lex.rs"));
}

fn main() -> io::Result<ExitCode> {
    let text = io::read_to_string(io::stdin())?;
    let mut scanner = scanner::Scanner::new(&text);
    let parsed = parser::parse_recovering(layout::Layout::new(&mut scanner));
    for error in &parsed.errors {
        eprintln!("{}: {error}", scanner.locate(error.span().start));
    }
    if let Err(span) = tree::Variables::default().run(&parsed.value.unwrap_or_default()) {
        eprintln!("stopped at the error at {}", scanner.locate(span.start));
    }
    Ok(ExitCode::from(u8::from(!parsed.errors.is_empty())))
}
