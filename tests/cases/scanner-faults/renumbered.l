#line 40 "scanner.in"
%{
#line 7 "only-for-the-compiler.c"
%}
%%
(a ;
