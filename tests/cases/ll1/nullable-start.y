/* Also LR. The start symbol can be empty without having an empty rule. */
%code {
#include "prelude.h"
static int yylex(void) { return yylval = NEXT(); }
static void yyerror(const char *message) { printf(" [%d: %s]", offset, message); }
}
%%
number: sign unit ;
sign: %empty | '-' ;
unit: %empty | 'k' ;
%%
int main(void)
{
    TRY("", yyparse());
    TRY("-k", yyparse());
    TRY("k", yyparse());
    TRY("k-", yyparse());
}
