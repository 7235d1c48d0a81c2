/* Also LL(1). No name that the user defines or imports means anything to the generated code. */
%language "rust"
%code {
#[allow(dead_code, non_camel_case_types, clippy::all)]
mod names {
    #[derive(Debug, PartialEq)]
    pub enum Literal { None, Some, Ok, Err, Int(u32), String, Vec, Box, Default, Option, Result }
    pub enum Locals { state, depth, lookahead, next, value, token, tokens, error, input, source }
    pub struct usize;
    pub struct bool;
    pub struct char;
    pub struct Grammar;
    pub struct Parser;
    pub struct Location;
    pub trait Iterator {}
    pub trait IntoIterator {}
    pub trait AsMut {}
    pub trait Clone {}
    pub mod std {}
    pub mod core {}
    pub mod alloc {}

    /// Methods that take `self` are found before the inherent ones that borrow it.
    pub trait Everything: Sized {
        fn push(self) {}
        fn pop(self) {}
        fn take(self) {}
        fn kind(self) {}
        fn shift(self) {}
        fn read(self) {}
        fn merge(self) {}
        fn check(self) {}
        fn advance(self) {}
        fn expected(self) {}
        fn span_at(self) {}
        fn trace(self) {}
        fn as_mut(self) {}
        fn into_result(self) {}
    }
    impl<T> Everything for T {}
}
#[allow(unused_imports)]
use names::{Literal::*, Locals::*, *};

#[allow(unused_macros)]
macro_rules! write { () => {} }
#[allow(unused_macros)]
macro_rules! matches { () => {} }
#[allow(unused_macros)]
macro_rules! format_args { () => {} }

fn scan_with() -> u32 { 7 }
}
%define parse.trace
%token <u32> N
%token NIL A_L_L
%type <Literal> literal
%%
literal
    : N         { Int($1 + @1.start as u32 + scan_with()) }
    | NIL       { None }
    | A_L_L     { yy.clearin(); Int("8".parse()?) }
    | '(' N* NIL? ','+ ('.' N)? ')' { Int($2[0] + u32::from($3) + $4 as u32 + $5.unwrap_or(0)) }
    | error '!' { Err }
    ;
%%
pub fn check() {
    let list = [Token::LeftParen, Token::N(1), Token::N(5), Token::Nil, Token::Comma, Token::RightParen];
    assert_eq!(parse(list.map(|it| (it, 0..1))).unwrap(), Int(3));
    assert_eq!(parse([(Token::Nil, 0..1)]).unwrap(), None);
    assert_eq!(parse([(Token::N(1), 2..3)]).unwrap(), Int(10));
    assert_eq!(parse([(Token::ALL, 0..1)]).unwrap(), Int(8));
}
