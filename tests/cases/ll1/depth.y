/* A loop, even through two nonterminals, has no limit. Nesting has, and so has recursion that
   computes on the way back. */
%code {
#include "prelude.h"
static int yylex(void) { return yylval = NEXT(); }
static void yyerror(const char *message) { printf(" [%d: %s]", offset, message); }
}
%%
start: 's' { $$ = 0; } sum { printf(" %d", $3); } | 'l' list | 'n' nest | 'c' count { printf(" %d", $2); } ;
sum: %empty { $$ = $0; } | '1' { $$ = $0 + 1; } sum { $$ = $3; } ;
list: 'x' more ;
more: %empty | ',' list ;
nest: %empty | '(' nest ')' ;
count: %empty { $$ = 0; } | '1' count { $$ = $2 + 1; } ;
%%
static const char *after(char first, const char *rest)
{
    static char buffer[1 << 20];
    buffer[0] = first;
    return strcpy(buffer + 1, rest) - 1;
}

int main(void)
{
    TRY(after('s', repeated("1", 500000, "")), yyparse());
    TRY(after('l', repeated("x,", 200000, "x")), yyparse());
    TRY(after('c', repeated("1", 9000, "")), yyparse());
    TRY(after('c', repeated("1", 20000, "")), yyparse());
    TRY(after('n', repeated("(", 500000, "")), yyparse());
}
