/* The same, where it takes a search to find the end of each token. */
%option noyywrap main
%{
static long tokens;
%}
%%
(a|a+c)/a*b  ++tokens;
b        ++tokens;
<<EOF>>  { printf("%ld\n", tokens); return 0; }
