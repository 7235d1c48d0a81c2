%option noyywarp prefix yylineno=1 style=quick
%option prefix="a b" bufsize=0
%option tables-file="x.tables" tables-verify
%option c++ reentrant token-type="Token"
%option outfile="open
%%
