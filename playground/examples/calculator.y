%define api.value.type {double}
%token NUM
%%
line: sum              { printf("%g\n", $1); } ;
sum: sum '+' term      { $$ = $1 + $3; }
   | sum '-' term      { $$ = $1 - $3; }
   | term ;
term: term '*' atom    { $$ = $1 * $3; }
    | term '/' atom    { $$ = $1 / $3; }
    | atom ;
atom: NUM
    | '(' sum ')'      { $$ = $2; } ;

%code {
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
};
%%
void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

int main(void)
{
    return yyparse();
}
