/* Also LR. Each name takes its type from $0. */
%code {
#include "prelude.h"
static int yylex(void) { return yylval = NEXT(); }
static void yyerror(const char *message) { printf(" [%d: %s]", offset, message); }
}
%%
declaration: type names ;
type: 'I' | 'F' ;
names: name { printf(" %c is %c", $1, $0); $$ = $0; } more ;
more: %empty | ',' { $$ = $0; } names ;
name: 'i' | 'j' | 'k' ;
%%
int main(void)
{
    TRY("Ii,j,k", yyparse());
    TRY("Fk", yyparse());
}
