//! Prints the JSON on standard input without its white space, or points at each error in it.

use std::fmt::{self, Display};
use std::io;
use std::process::ExitCode;

mod parser {
    include!(concat!(env!("OUT_DIR"), "/json.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/json.lex.rs"));
}

/// Strings and numbers stay as they were written, and borrow from the input.
pub enum Value<'input> {
    Scalar(&'input str),
    Array(Vec<Self>),
    Object(Vec<(&'input str, Self)>),
}

impl Display for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scalar(text) => write!(formatter, "{text}"),
            Self::Array(elements) => {
                let parts: Vec<_> = elements.iter().map(Self::to_string).collect();
                write!(formatter, "[{}]", parts.join(","))
            }
            Self::Object(members) => {
                let parts: Vec<_> = members.iter().map(|(key, it)| format!("{key}:{it}")).collect();
                write!(formatter, "{{{}}}", parts.join(","))
            }
        }
    }
}

fn main() -> io::Result<ExitCode> {
    let text = io::read_to_string(io::stdin())?;
    let mut scanner = scanner::Scanner::new(&text);
    let parser::Recovered { value, errors } = parser::parse_recovering(&mut scanner);
    if let (Some(value), []) = (value, &errors[..]) {
        println!("{value}");
        return Ok(ExitCode::SUCCESS);
    }
    for error in errors {
        let place = scanner.locate(error.span().start);
        let line = text.lines().nth(place.line - 1).unwrap_or_default();
        let marks = "^".repeat(text[error.span()].chars().count().max(1));
        eprintln!("{place}: {error}\n    {line}\n    {}{marks}", " ".repeat(place.column - 1));
    }
    Ok(ExitCode::FAILURE)
}
