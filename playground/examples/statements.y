%token IF ELSE NAME NUM
%%
stmt: IF '(' expr ')' stmt
    | IF '(' expr ')' stmt ELSE stmt
    | NAME '=' expr ';' ;
expr: expr '+' expr
    | expr '*' expr
    | NAME
    | NUM ;
