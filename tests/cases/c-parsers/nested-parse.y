/* flags: -y */
/* As in shells: the scanner and an action each start a parse of their own, over the same globals. */
%{
#include <stdio.h>
#define YYSTYPE const char *
static const char *next = "a+(a+a.+a{a.+a.";
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%token WORD
%%
line: sum '.' { printf("line, then %s\n", next); YYACCEPT; } ;
sum: word | sum '+' word { printf("sum %d\n", yychar); } ;
word: WORD | WORD '{' { printf("inner %d\n", yyparse()); } ;
%%
#ifndef WORD
# error tokens are macros under -y
#endif
int yylex(void)
{
    char letter = *next++;
    if (letter == '(')
        printf("scanned %d\n", yyparse());
    return letter == 'a' || letter == '(' ? WORD : letter;
}
int main(void) { return yyparse(); }
