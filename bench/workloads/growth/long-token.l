/* The input is one token, across many refills. */
%option noyywrap main
%{
static long tokens;
%}
%%
a+       ++tokens;
<<EOF>>  { printf("%ld\n", tokens); return 0; }
