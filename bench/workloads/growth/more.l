/* Each match is added to one ever longer yytext. */
%option noyywrap main
%{
static long tokens;
%}
%%
a        { ++tokens; yymore(); }
<<EOF>>  { printf("%ld\n", tokens); return 0; }
