/* Also LR. Recovery goes back to the nearest place for `error`, and actions can steer it. */
%code {
#include "prelude.h"
static int yylex(void) { return yylval = NEXT(); }
static void yyerror(const char *message) { printf(" [%d: %s]", offset, message); }
}
%%
lines: %empty | line lines ;
line: item ';' { printf(" ok"); }
    | 'r' { YYERROR; } ';'
    | 'y' ';' { YYACCEPT; }
    | 'n' ';' { YYABORT; }
    | 'q' ';' { return 7; }
    | 'b' ';' { if ($1) break; printf(" not reached"); }
    | error end ;
end: ';' { printf(" skipped%s", YYRECOVERING() ? " quietly" : ""); } | '!' { yyerrok; printf(" errok"); } ;
item: 'a' | '(' inner ')' | 'e' 'e' { YYERROR; } ;
inner: 'a' 'a' | error { printf(" inner"); } ;
%%
int main(void)
{
    static const char *const texts[] = {
        "a;a;", "a+a;a;", "+;+;", "+!+;", "(a+);a;", "(aa+);", "r;a;", "ee;a;",
        "y;+", "n;a;", "q;a;", "b;a;", "a;+", "(a",
    };
    for (unsigned index = 0; index < sizeof texts / sizeof *texts; ++index)
        TRY(texts[index], yyparse());
}
