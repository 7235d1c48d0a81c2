%token A
%rule nest(X): X | wrap(X) ;
%rule wrap(Y): '(' nest(Y?) ')' ;
%%
s: nest(A) ;
