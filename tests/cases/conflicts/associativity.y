%precedence '+'
%%
e: e '+' e | 'n' ;
