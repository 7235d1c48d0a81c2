/* Long messages, a limit on their size, and macros that a grammar may use. */
%define parse.error verbose
%parse-param {const char *mark}
%code top {
#include <stdio.h>
#define YYSTACK_ALLOC_MAXIMUM 200
}
%code {
static int yylex(void);
static void yyerror(const char *mark, const char *message) { printf("%s %.40s\n", mark, message); }
}
%token SHORT "short"
%token LONG "a name of more than a hundred bytes, which does not fit into the first buffer of a message at all"
%token HUGE "a name of more than two hundred bytes, which is over the limit that this grammar sets for the size of a message, so that the parser gives a simple message, and then stops for lack of memory, as Bison's does"
%%
s: 'a';
%%
static int next;
static int yylex(void) { return next; }

int main(void)
{
    static const int tokens[] = {SHORT, LONG, HUGE};
    char copy[8];
    int index;
    for (index = 0; index < 3; ++index) {
        next = tokens[index];
        printf("%d\n", yyparse(">"));
    }
    YYCOPY(copy, "copied", 7);
    printf("%s %d\n", copy, (int) YYSIZEOF(copy));
    return 0;
}
