%token X
%%
s: a ;
a: b | X ;
b: a ;
