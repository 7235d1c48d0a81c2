%option noyywrap noinput nounput nodefault

%{
#include "declarations.tab.h"
%}

%%

int                         return INT;
float                       return FLOAT;
[[:alpha:]_][[:alnum:]_]*   { yylval.NAME = strdup(yytext); return NAME; }
[[:space:]]+                ;
.                           return (unsigned char) *yytext;
