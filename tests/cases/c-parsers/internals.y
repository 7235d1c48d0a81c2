/* Names that Bison's manual leaves out and real grammars use, and parameters with common names. */
%define parse.error verbose
%define parse.trace
%parse-param {int Message} {int Value} {int Kind}
%token WORD "word"
%destructor { printf("destroy %d\n", $$ + Message + Value + Kind); } WORD
%code {
#include <stdio.h>
#define yytnamerr spell
static YYPTRDIFF_T spell(char *to, const char *name);
static int yylex(void) { return ++yylval < 4 ? WORD : 0; }
static void yyerror(int a, int b, int c, const char *text) { printf("%d %s\n", a + b + c, text); }
}
%code top {
#include <stddef.h>
#define YYPTRDIFF_T ptrdiff_t
#define YYPTRDIFF_MAXIMUM 100000
}
%%
start: first WORD '.' ;
first: WORD '!' | WORD {
    yydestruct("Dropping", YYTRANSLATE(yychar), &yylval, Message, Value, Kind);
    yyclearin;
} ;
%%
static YYPTRDIFF_T spell(char *to, const char *name)
{
    return to ? yystpcpy(to, name) - to : yystrlen(name);
}
int main(void) { return yyparse(100, 200, 300); }
