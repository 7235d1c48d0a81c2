%option noyywrap
%{
#include "grammar.tab.h"
%}
%%
if          return IF;
else        return ELSE;
[a-z]+      return NAME;
[0-9]+      return NUM;
[+*=();]    return yytext[0];
[ \t\n]+    ;
