%define api.pure full
%define api.prefix {sums}
%define api.value.type union
%define api.push-pull both
%define parse.error verbose
%locations
%param {void *scanner}
%code {
#include <stdio.h>
int sumslex(SUMSSTYPE *, SUMSLTYPE *, void *);
static void sumserror(SUMSLTYPE *at, void *scanner, const char *message) {
    (void) scanner;
    printf("%d: %s\n", at->first_line, message);
}
}
%token <int> NUMBER "number"
%nterm <int> sum
%left '+' '-'
%left '*'
%precedence NEGATE
%%
all: %empty | all sum ';' { printf("%d\n", $sum); } | all error ';' { yyerrok; } ;
sum: NUMBER | sum '+' sum { $$ = $1 + $3; } | sum '-' sum { $$ = $1 - $3; }
   | sum '*' sum { $$ = $1 * $3; } | '-' sum %prec NEGATE { $$ = -$2; } ;
