/* On aaa...b, each token has all the rest as its trailing context. */
%option noyywrap main
%{
static long tokens;
%}
%%
a/a*b    ++tokens;
b        ++tokens;
<<EOF>>  { printf("%ld\n", tokens); return 0; }
