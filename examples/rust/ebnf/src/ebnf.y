/* Wirth's EBNF, parsed top-down. Lists recurse on the right, as LL(1) demands, and each action
   comes before the rest of its list, so that the parser loops there. */

%language "rust"
%define lr.type ll1

%code {
use crate::Index;
}

%parse-param {index: &mut Index<'input>}

%token <&'input str> IDENTIFIER "identifier" LITERAL "literal"

%%

syntax: %empty | production syntax ;
production: IDENTIFIER { index.defined.push(*$1) } '=' expression '.' ;

expression: term more_terms ;
more_terms: %empty | '|' term more_terms ;

term: factor more_factors ;
more_factors: %empty | factor more_factors ;

factor
    : IDENTIFIER            { index.used.insert($1); }
    | LITERAL               { index.literals.insert($1); }
    | '(' expression ')'
    | '[' expression ']'
    | '{' expression '}'
    ;
