%language "rust"

%code {
use crate::tree::{Expression, Operator};
}

%token <i64> NUMBER "number"
%token <&'input str> NAME "name"
%token LET "let" IN "in" IF "if" THEN "then" ELSE "else" FUN "fun" ARROW "->"

%type <Box<Expression<'input>>> expression application atom

/* `let`, `if` and `fun` reach as far to the right as they can. */
%precedence "in" "else" "->"
%nonassoc '<'
%left '+' '-'
%left '*'

%%

expression
    : "let" NAME '=' expression "in" expression
        { Expression::Let { name: $2, value: $4, body: $6 }.into() }
    | "if" expression "then" expression "else" expression
        { Expression::If { test: $2, yes: $4, no: $6 }.into() }
    | "fun" NAME "->" expression    { Expression::Function { parameter: $2, body: $4 }.into() }
    | expression '<' expression     { Expression::Binary($1, Operator::Less, $3).into() }
    | expression '+' expression     { Expression::Binary($1, Operator::Add, $3).into() }
    | expression '-' expression     { Expression::Binary($1, Operator::Subtract, $3).into() }
    | expression '*' expression     { Expression::Binary($1, Operator::Multiply, $3).into() }
    | application
    ;

application
    : application atom              { Expression::Call { function: $1, argument: $2 }.into() }
    | atom
    ;

atom
    : NUMBER                        { Expression::Number($1).into() }
    | NAME                          { Expression::Name($1).into() }
    | '(' expression ')'            { $2 }
    ;
