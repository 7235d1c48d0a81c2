//! The syntax tree. Names and most strings borrow from the input.

// The checks read only part of the tree; `--tree` prints all of it.
#![allow(dead_code)]

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

#[derive(Debug)]
pub struct Block<'a> {
    pub statements: Vec<Statement<'a>>,
    /// The values of its `return`, if it ends with one.
    pub result: Option<Vec<Expression<'a>>>,
}

#[derive(Debug)]
pub enum Statement<'a> {
    Empty,
    Assign {
        targets: Vec<Expression<'a>>,
        values: Vec<Expression<'a>>,
    },
    Call(Box<Call<'a>>),
    Label(Name<'a>),
    Break(Range<usize>),
    Goto(Name<'a>),
    Do(Block<'a>),
    While(Expression<'a>, Block<'a>),
    Repeat(Block<'a>, Expression<'a>),
    If {
        branches: Vec<(Expression<'a>, Block<'a>)>,
        otherwise: Option<Block<'a>>,
    },
    NumericFor {
        name: Name<'a>,
        first: Operand<'a>,
        last: Operand<'a>,
        step: Option<Operand<'a>>,
        body: Block<'a>,
    },
    GenericFor {
        names: Vec<Name<'a>>,
        values: Vec<Expression<'a>>,
        body: Block<'a>,
    },
    Function {
        path: Vec<Name<'a>>,
        method: Option<Name<'a>>,
        function: Box<Function<'a>>,
    },
    LocalFunction(Name<'a>, Box<Function<'a>>),
    Local {
        locals: Vec<Local<'a>>,
        values: Vec<Expression<'a>>,
    },
}

#[derive(Debug)]
pub struct Local<'a> {
    pub name: Name<'a>,
    pub attribute: Option<Attribute>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attribute {
    Const,
    Close,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub parameters: Vec<Name<'a>>,
    pub is_variadic: bool,
    pub body: Block<'a>,
}

pub type Operand<'a> = Box<Expression<'a>>;

#[derive(Debug)]
pub enum Expression<'a> {
    Nil,
    Boolean(bool),
    Number(Number),
    String(Text<'a>),
    Varargs(Range<usize>),
    Function(Box<Function<'a>>),
    Table(Vec<Field<'a>>),
    Name(Name<'a>),
    Index(Operand<'a>, Operand<'a>),
    Field(Operand<'a>, Name<'a>),
    Call(Box<Call<'a>>),
    /// Parentheses matter in Lua: they cut a call's results down to one.
    Parenthesised(Operand<'a>),
    Unary(Unary, Operand<'a>),
    Binary(Operand<'a>, Binary, Operand<'a>),
}

#[derive(Debug)]
pub struct Call<'a> {
    pub callee: Expression<'a>,
    pub method: Option<Name<'a>>,
    pub arguments: Vec<Expression<'a>>,
}

#[derive(Debug)]
pub enum Field<'a> {
    Keyed(Expression<'a>, Expression<'a>),
    Named(Name<'a>, Expression<'a>),
    Positional(Expression<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i64),
    Float(f64),
}

#[derive(Clone, Copy, Debug)]
pub enum Unary {
    Not,
    Length,
    Negate,
    BitNot,
}

#[derive(Clone, Copy, Debug)]
pub enum Binary {
    Or,
    And,
    Less,
    Greater,
    AtMost,
    AtLeast,
    Unequal,
    Equal,
    BitOr,
    BitXor,
    BitAnd,
    ShiftLeft,
    ShiftRight,
    Concatenate,
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
}

#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    /// Its offset in the input.
    pub start: usize,
}

impl fmt::Debug for Name<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.text)
    }
}

/// The bytes of a string, with its escapes decoded.
pub struct Text<'a>(pub Cow<'a, [u8]>);

impl fmt::Debug for Text<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\"{}\"", self.0.escape_ascii())
    }
}
