%left 'k' 'm'
%%
s: short | long | n 'k' | 'm' 'k' rest ;
n: 'm' ;
rest: short 't' 'x' | long ;
short: 'c' ;
long: 'c' 't' ;
