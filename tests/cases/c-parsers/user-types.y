%code requires {
struct value { int number; char letter; };
typedef int (*printer)(const char *);
}
%define api.value.type {struct value}
%code provides { int total(YYSTYPE value); }
%parse-param {printer show} {int sums[2]}
%token <number> DIGIT
%nterm <letter> letter
%code {
#include <stdio.h>
static int yylex(void) { static int count; yylval.number = ++count; return count < 3 ? DIGIT : 0; }
static void yyerror(printer show, int sums[2], const char *text) { sums[1] = show(text); }
}
%%
start: letter DIGIT { sums[0] = $letter + $DIGIT + $<number>1; printf("line %d\n", __LINE__); } ;
letter: DIGIT { static int once; again: if (!once++) goto again; $$ = 'A'; } ;
%%
int main(void)
{
    int sums[2] = {0, 0};
    yyparse(puts, sums);
    printf("%d %s:%d\n", sums[0], __FILE__, __LINE__);
    return 0;
}
