%%
list: list 'x' ;
