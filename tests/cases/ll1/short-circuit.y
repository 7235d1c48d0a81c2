/* Also LR. Markers pass "still needed" down through $0, $-1 and $-2, also from round to round of a
   loop. An or whose left side is true gives 2. */
%code {
#include "prelude.h"
static int yylex(void) { return yylval = NEXT(); }
static void yyerror(const char *message) { printf(" [%d: %s]", offset, message); }
}
%%
start: { $$ = 1; } or { printf(" = %d", $2); } ;
or: and ors { $$ = $2; } ;
ors: %empty { $$ = $0; }
   | '|' { $$ = $-1 && !$0; } and { $$ = $-1; } { $$ = $0 ? 2 : $3; } ors { $$ = $6; } ;
and: not ands { $$ = $2; } ;
ands: %empty { $$ = $0; }
    | '&' { $$ = $-1 && $0; } not { $$ = $-1; } { $$ = $0 ? $3 : 0; } ands { $$ = $6; } ;
not: bit { $$ = $1 - '0'; if ($0) printf(" %c", $1); }
   | '!' { $$ = $0; } not { $$ = !$3; }
   | '(' { $$ = $0; } or ')' { $$ = $3; } ;
bit: '0' | '1' ;
%%
int main(void)
{
    TRY("0|0|1|0", yyparse());
    TRY("0|0|0|0|1", yyparse());
    TRY("(!!1)", yyparse());
    TRY("!(1|0)|0", yyparse());
    TRY("0|1&0|1", yyparse());
    TRY("0&1&1|1&0", yyparse());
    TRY("1&0|1&1|0|1", yyparse());
}
