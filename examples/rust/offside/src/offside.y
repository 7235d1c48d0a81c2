%language "rust"
%define api.token.type {Token<'input>}
%define parse.max-depth 1000

%code {
use crate::token::{Mark, Token};
use crate::tree::{Expression, Statement};
}

/* The first pattern that matches counts, so the keywords come before NAME. */
%token IF "if" = {Token::Word("if")}            ELSE "else" = {Token::Word("else")}
%token WHILE "while" = {Token::Word("while")}   PRINT "print" = {Token::Word("print")}
%token <&'input str> NAME "name" = {Token::Word($$)}
%token <i64> NUMBER "number"
%token '+' = {Token::Sign('+')}  '-' = {Token::Sign('-')}  '*' = {Token::Sign('*')}
%token '<' = {Token::Sign('<')}  '=' = {Token::Sign('=')}  ':' = {Token::Sign(':')}
%token '(' = {Token::Sign('(')}  ')' = {Token::Sign(')')}
%token END_OF_LINE "end of line" = {Token::Layout(Mark::EndOfLine)}
%token INDENT "indentation" = {Token::Layout(Mark::Indent)}
%token DEDENT "end of block" = {Token::Layout(Mark::Dedent)}
%token MISALIGNED "misaligned line" = {Token::Layout(Mark::Misaligned)}

%nonassoc '<'
%left '+' '-'
%left '*'

%%

program <Vec<Statement<'input>>>: statement* ;

statement <Statement<'input>>
    : NAME '=' expression END_OF_LINE           { Statement::Assign($NAME, $expression) }
    | "print" expression END_OF_LINE            { Statement::Print($expression) }
    | "while" expression block                  { Statement::While($expression, $block) }
    | "if" expression block ("else" block)?[otherwise]
        { Statement::If($expression, $block, $otherwise.unwrap_or_default()) }
    /* A faulty line is given up, with the block below it. */
    | error END_OF_LINE indented?               { yy.errok(); Statement::Broken($error.span) }
    ;

block <Vec<Statement<'input>>>: preceded((':' END_OF_LINE), indented) ;
indented <Vec<Statement<'input>>>: delimited(INDENT, statement+, DEDENT) ;

expression <Expression<'input>>
    : NUMBER                                    { Expression::Number($NUMBER) }
    | NAME                                      { Expression::Name($NAME) }
    | delimited('(', expression, ')')
    | expression[left] operator expression[right]
        { Expression::Binary($left.into(), $operator, $right.into()) }
    ;

%inline operator <fn(i64, i64) -> i64>
    : '+' { i64::wrapping_add } | '-' { i64::wrapping_sub } | '*' { i64::wrapping_mul }
    | '<' { |left, right| (left < right).into() }
    ;
