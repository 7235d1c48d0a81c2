//! Lists the symbols of the EBNF grammar on standard input.

use std::collections::BTreeSet;
use std::io;
use std::process::ExitCode;

mod parser {
    include!(concat!(env!("OUT_DIR"), "/ebnf.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/ebnf.lex.rs"));
}

#[derive(Default)]
pub struct Index<'input> {
    defined: Vec<&'input str>,
    used: BTreeSet<&'input str>,
    literals: BTreeSet<&'input str>,
}

fn main() -> io::Result<ExitCode> {
    let text = io::read_to_string(io::stdin())?;
    let (mut scanner, mut index) = (scanner::Scanner::new(&text), Index::default());
    if let Err(error) = parser::parse(&mut scanner, &mut index) {
        eprintln!("{}: {error}", scanner.locate(error.span().start));
        return Ok(ExitCode::FAILURE);
    }
    index.used.retain(|name| !index.defined.contains(name));
    println!("defined: {}", index.defined.join(" "));
    println!("undefined: {}", Vec::from_iter(index.used).join(" "));
    println!("literals: {}", Vec::from_iter(index.literals).join(" "));
    Ok(ExitCode::SUCCESS)
}
