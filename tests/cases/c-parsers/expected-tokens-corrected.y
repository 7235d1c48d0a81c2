%code {
#include <stdio.h>
int yylex(void);
void yyerror(const char *m) { printf("error: %s\n", m); }
}
%define parse.error detailed
%define parse.lac full
%%
stmt : sum ';' ;
sum  : sum '+' prod | prod ;
prod : prod '*' 'n' | 'n' ;
%%
int yylex(void) { int c; do c = getchar(); while (c == ' ' || c == '\n'); yylval = c - '0'; return c == EOF ? 0 : c; }
int main(void) { int r = yyparse(); printf("yyparse=%d\n", r); return r; }
