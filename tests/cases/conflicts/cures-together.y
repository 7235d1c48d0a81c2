%token IF ELSE NUMBER
%%
stmt: IF e ':' stmt | IF e ':' stmt ELSE stmt | e ';' ;
e: NUMBER | e '+' e | e '*' e ;
