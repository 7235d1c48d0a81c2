%token IF "if
%%
s: IF ;
