/* The tokens of one line. Each gets its columns, which count from 1. */

%option noyywrap noinput nounput nodefault bison-bridge bison-locations

%{
#include "calc.h"

#define YY_USER_ACTION \
    yylloc->first_column = yylloc->last_column; \
    yylloc->last_column += yyleng;
%}

DIGITS  [0-9]+
NUMBER  ({DIGITS}\.?|{DIGITS}?\.{DIGITS})([eE][-+]?{DIGITS})?

%%

[ \t\r\n]+              ;
{NUMBER}                { yylval->TOKEN_NUMBER = strtod(yytext, NULL); return TOKEN_NUMBER; }
sin                     return TOKEN_SIN;
cos                     return TOKEN_COS;
exp                     return TOKEN_EXP;
ln                      return TOKEN_LN;
pi                      return TOKEN_PI;
help                    return TOKEN_HELP;
quit|exit               return TOKEN_QUIT;
[A-Za-z_][A-Za-z_0-9]*  { yylval->TOKEN_NAME = variable_named(yytext); return TOKEN_NAME; }
[-+*/%^()=]             return yytext[0];
.                       return TOKEN_YYUNDEF;
<<EOF>>                 { yylloc->first_column = yylloc->last_column++; return TOKEN_END; }

%%

int run(const char *line)
{
    YY_BUFFER_STATE buffer = yy_scan_string(line);
    int status = yyparse();
    yy_delete_buffer(buffer);
    return status;
}
