%token NAME
%%
argument: type | value ;
type: NAME | type '*' ;
value: NAME | '-' value ;
