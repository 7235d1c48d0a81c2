%option noyywrap noinput nounput nodefault
%{
#include "parser.h"
%}
%%
[ \t\r\n]+                                          ;
[][{}:,]                                            return yytext[0];
true                                                return TRUE;
false                                               return FALSE;
null                                                return NIL;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?      { yylval.hash = yyleng + yytext[0]; return NUMBER; }
\"([^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\" { yylval.hash = yyleng + yytext[1]; return STRING; }
.                                                   return YYUNDEF;
%%
unsigned long checksum;

void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

int main(void)
{
    int status = yyparse();
    printf("%lu\n", checksum);
    return status;
}
