%token IF ELSE OTHER
%%
stmt: IF '(' ')' stmt
    | IF '(' ')' stmt ELSE stmt
    | OTHER ;
