%token A
%rule pair(X, Y): X Y ;
%rule twice(X, X): X ;
%%
s: pair(A) | list(A, A) | pairs(A, A) | pair | A(s) ;
