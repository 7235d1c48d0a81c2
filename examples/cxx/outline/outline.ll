%option noyywrap noinput nounput

%{
#include "outline.tab.hh"

using outline::parser;
#define YY_USER_ACTION at.step(); at.columns(yyleng);
%}

%%

[a-z]+  return parser::make_NAME(yytext, at);
[(),]   return parser::symbol_type(*yytext, at);
[ \t]+
\n      at.lines();
.       throw parser::syntax_error(at, "stray " + std::string(yytext));
<<EOF>> at.step(); return parser::make_YYEOF(at);
