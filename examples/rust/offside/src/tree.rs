//! The syntax tree, and how to run it.

use std::collections::HashMap;
use std::ops::Range;

pub enum Statement<'a> {
    Assign(&'a str, Expression<'a>),
    Print(Expression<'a>),
    While(Expression<'a>, Vec<Self>),
    If(Expression<'a>, Vec<Self>, Vec<Self>),
    /// A line with a syntax error at this span.
    Broken(Range<usize>),
}

pub enum Expression<'a> {
    Number(i64),
    Name(&'a str),
    Binary(Box<Self>, fn(i64, i64) -> i64, Box<Self>),
}

/// A variable that was never set is 0.
#[derive(Default)]
pub struct Variables<'a>(HashMap<&'a str, i64>);

impl<'a> Variables<'a> {
    /// Runs `block` up to the first broken statement that it meets, and gives the span of that.
    pub fn run(&mut self, block: &[Statement<'a>]) -> Result<(), Range<usize>> {
        for statement in block {
            match statement {
                Statement::Assign(name, value) => _ = self.0.insert(name, self.value(value)),
                Statement::Print(value) => println!("{}", self.value(value)),
                Statement::While(test, body) => {
                    while self.value(test) != 0 {
                        self.run(body)?;
                    }
                }
                Statement::If(test, yes, no) => {
                    self.run(if self.value(test) != 0 { yes } else { no })?
                }
                Statement::Broken(span) => return Err(span.clone()),
            }
        }
        Ok(())
    }

    fn value(&self, expression: &Expression) -> i64 {
        match expression {
            Expression::Number(number) => *number,
            Expression::Name(name) => self.0.get(name).copied().unwrap_or(0),
            Expression::Binary(left, operator, right) => {
                operator(self.value(left), self.value(right))
            }
        }
    }
}
