//! Evaluates lines, and remembers the variables between them.

use common::diagnostic::Diagnostic;
use common::grid::Grid;
use common::terminal;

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

pub struct Session {
    variables: Variables,
    is_verbose: bool,
}

impl Session {
    pub fn new(is_verbose: bool) -> Self {
        parser::set_trace(is_verbose);
        Self { variables: Variables::new(), is_verbose }
    }

    /// Runs one line. A faulty line changes nothing.
    pub fn run(&mut self, line: &str) -> Result<Reply, Fault> {
        if self.is_verbose {
            terminal::eprint(&tokens(line));
        }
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

/// A table of the tokens of `line`.
fn tokens(line: &str) -> String {
    let mut grid = Grid::new(["Token", "Text"]);
    for (token, span) in Scanner::new(line) {
        grid.row([token.map_or("invalid", |token| token.kind().name()), &line[span]]);
    }
    grid.text()
}
