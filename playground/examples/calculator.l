%option noyywrap
%{
#include "grammar.tab.h"
%}
DIGITS  [0-9]+
NUMBER  {DIGITS}(\.{DIGITS})?
%%
{NUMBER}  { yylval = atof(yytext); return NUM; }
[-+*/()]  return yytext[0];
[ \t\n]+  ;
