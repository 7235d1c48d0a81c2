/* REJECT, and a yytext that outlives unput. */
%array
%option main noinput
%%
a       |
ab      |
abc     |
abcd    { printf("<%s>", yytext); REJECT; }
x+/y+   { printf("[%s]", yytext); REJECT }
[a-d]+  { printf("(%s)", yytext); REJECT; }
undo    { unput('2'); unput('1'); printf("{%s}", yytext); }
more    { yytext[0] = 'M'; yymore(); }
!       printf("{%s}", yytext);
