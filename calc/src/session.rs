//! Evaluates lines, and remembers the variables between them.

use common::diagnostic::Diagnostic;

use crate::arithmetic::{Fault, Variables};
use crate::number;
use crate::parser::{self, ParseError};
use crate::scanner::Scanner;

pub const HELP: &str = "\
2 + 3*4         + - * / and % (remainder), with parentheses
-2^2            ^ groups to the right, and binds tighter than a sign
sin(30)         sin and cos take degrees
ln(exp(1))      the natural logarithm, and its inverse
r = 2 * pi      gives a variable a value
help            shows this text
quit, exit      ends the calculator";

/// What a line asks for.
pub enum Command<'input> {
    Nothing,
    Print(f64),
    Assign(&'input str, f64),
    Help,
    Quit,
}

pub enum Reply {
    Silence,
    Text(String),
    Quit,
}

#[derive(Default)]
pub struct Session {
    variables: Variables,
}

impl Session {
    /// Runs one line. A faulty line changes nothing.
    pub fn run(&mut self, line: &str) -> Result<Reply, Fault> {
        let command =
            parser::parse(Scanner::new(line), &self.variables).map_err(|error| match error {
                ParseError::Action { error, .. } => error,
                other => Diagnostic::error(other.to_string()).at(other.span()).into(),
            })?;
        Ok(match command {
            Command::Nothing => Reply::Silence,
            Command::Print(value) => Reply::Text(number::write(value)),
            Command::Assign(name, value) => {
                self.variables.insert(name.to_owned(), value);
                Reply::Silence
            }
            Command::Help => Reply::Text(HELP.to_owned()),
            Command::Quit => Reply::Quit,
        })
    }
}
