%token ID
%%
pair(X): X X ;
sum: sum + term | sum+term | term ;
term: ( sum ) | (ID { } ) | ID[name]? ;
