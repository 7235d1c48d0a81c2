%%
// A sum.
s: e { done(); } ;
e: e '+' 'n' | 'n' ;
