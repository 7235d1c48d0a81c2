//! The abstract syntax tree. Names borrow from the input.

#[derive(Debug)]
pub enum Expression<'input> {
    Number(i64),
    Name(&'input str),
    Binary(Box<Self>, Operator, Box<Self>),
    If { test: Box<Self>, yes: Box<Self>, no: Box<Self> },
    Let { name: &'input str, value: Box<Self>, body: Box<Self> },
    Function { parameter: &'input str, body: Box<Self> },
    Call { function: Box<Self>, argument: Box<Self> },
}

#[derive(Clone, Copy, Debug)]
pub enum Operator {
    Less,
    Add,
    Subtract,
    Multiply,
}
