/* On aaaa..., each token starts a run that reads all the rest and fails. */
%option noyywrap main
%{
static long tokens;
%}
%%
a        ++tokens;
a*b      ++tokens;
<<EOF>>  { printf("%ld\n", tokens); return 0; }
