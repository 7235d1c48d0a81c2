%define parse.error detailed
%token NUMBER _("number") PLUS "plus??!" TAB "a\tb" LETTER "é"
%code {
#include <stdio.h>
#define _(Text) (*(Text) == 'n' ? "Zahl" : *(Text) == 'e' ? "Ende" : "?")
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
start: NUMBER | PLUS | TAB | LETTER ;
%%
int main(void) { return yyparse(); }
