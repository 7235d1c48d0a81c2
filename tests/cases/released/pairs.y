%{
#include <stdio.h>
int yylex(void);
extern int yylineno;
void yyerror(const char *message) { printf("%d: %s\n", yylineno, message); }
%}
%union { int length; }
%token <length> KEY VALUE
%type <length> list option
%start list
%%
list : { $$ = 0; }
     | list option { $$ = $1 + 1; printf("%d %d\n", $$, $2); }
option : KEY '=' { $<length>$ = 10 * $1; } VALUE { $$ = $<length>3 + $4; }
%%
int main(void) { return yyparse(); }
