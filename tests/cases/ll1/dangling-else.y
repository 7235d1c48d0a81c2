/* Also LR. The else goes with the nearest if. */
%code {
#include "prelude.h"
static int yylex(void) { return yylval = NEXT(); }
static void yyerror(const char *message) { printf(" [%d: %s]", offset, message); }
}
%expect 1
%%
statement: 'i' { printf(" (if"); } statement else { printf(")"); } | 'a' { printf(" a"); } ;
else: %empty | 'e' { printf(" else"); } statement ;
%%
int main(void)
{
    TRY("iiaea", yyparse());
    TRY("iiaeaea", yyparse());
}
