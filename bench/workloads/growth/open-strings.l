/* On \"\"\"..., each quote opens a string that never ends. */
%option noyywrap main
%{
static long tokens;
%}
%%
\"([^"\\]|\\.)*\"  ++tokens;
.        ++tokens;
<<EOF>>  { printf("%ld\n", tokens); return 0; }
