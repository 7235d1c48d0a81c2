%%
call  : names ',' '.' ;          /* n,n,. : a list, then a closing ",." */
names : 'n' | 'n' ',' names ;
