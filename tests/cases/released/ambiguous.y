%token ID
%%
e: e '+' e | ID ;
