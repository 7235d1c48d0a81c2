/* One line of the calculator. The grammar is unambiguous: each level of precedence has a
   nonterminal of its own, and the side on which a rule recurses is its associativity. */

%language "rust"

%code {
use crate::arithmetic::{self, Fault, Variables};
use crate::session::Command;
}

%define api.error.type {Fault}
%define parse.trace
%parse-param {variables: &Variables}

%token END 0 "end of line"
%token <f64> NUMBER "number"
%token <&'input str> NAME "name"
%token SIN "sin" COS "cos" EXP "exp" LN "ln" PI "pi" HELP "help" QUIT "quit"

%type <Command<'input>> line
%type <f64> expression term factor power primary

%%

line
    : %empty                        { Command::Nothing }
    | expression                    { Command::Print($expression) }
    | NAME '=' expression           { Command::Assign($NAME, $expression) }
    | "help"                        { Command::Help }
    | "quit"                        { Command::Quit }
    ;

expression
    : expression '+' term           { arithmetic::finite($1 + $3, @$)? }
    | expression '-' term           { arithmetic::finite($1 - $3, @$)? }
    | term
    ;

term
    : term '*' factor               { arithmetic::finite($1 * $3, @$)? }
    | term '/' factor               { arithmetic::finite($1 / arithmetic::divisor($3, @3)?, @$)? }
    | term '%' factor               { $1 % arithmetic::divisor($3, @3)? }
    | factor
    ;

factor
    : '-' factor                    { -$2 }
    | '+' factor                    { $2 }
    | power
    ;

/* The exponent is a factor, so `2^3^2` groups to the right, and `2^-1` needs no parentheses. */
power
    : primary '^' factor            { arithmetic::power($primary, $factor, @$)? }
    | primary
    ;

primary
    : NUMBER
    | NAME                          { arithmetic::look_up(variables, $1, @1)? }
    | "pi"                          { std::f64::consts::PI }
    | '(' expression ')'            { $2 }
    | "sin" '(' expression ')'      { arithmetic::sine($3) }
    | "cos" '(' expression ')'      { arithmetic::cosine($3) }
    | "exp" '(' expression ')'      { arithmetic::finite($3.exp(), @$)? }
    | "ln" '(' expression ')'       { arithmetic::logarithm($3, @3)? }
    ;
