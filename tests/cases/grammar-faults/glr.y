%glr-parser
%language "rust"
%expect-rr 1
%%
s: a %dprec 1 | b %dprec 2 ;
a: 'x' ;
b: 'x' ;
