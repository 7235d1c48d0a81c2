%{
/* Latin-1, CRLF, and no newline at the end: é */
#include "y.tab.h"
%}
%e 2000
%s QUOTED
word [a-zé]+
equal =
digit [0-9]
%%
  yylval.length = 0;
^"#".*$     ;
'x'         { puts("quoted x"); }
digit+      { puts("the word digit"); }
{word}/{equal}  { yylval.length = yyleng; return KEY; }
frob        { puts("frob"); REJECT; }
{word}      |
{digit}+    { yylval.length = yyleng; return VALUE; }
\"          { BEGIN QUOTED; yymore(); }
{equal}     return yytext[0];
.|\n        ;
%%
int yywrap(void) { return 1; }