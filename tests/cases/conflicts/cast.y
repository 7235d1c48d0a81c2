%token NAME TYPE
%%
e: e '+' e
 | '(' TYPE ')' e
 | NAME ;
