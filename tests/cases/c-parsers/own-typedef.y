/* Tags without %union name the members of a type that the prologue defines. */
%{
#include <stdio.h>
typedef union { int number; const char *text; } YYSTYPE;
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
%}
%type <number> s
%%
s: %empty { $$ = 7; printf("%d\n", $$); };
%%
int main(void) { return yyparse(); }
