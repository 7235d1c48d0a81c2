%token ID ARROW
%%
e: p | '(' names ')' ARROW e ;
p: ID | '(' es ')' ;
es: e | es ',' e ;
names: ID | names ',' ID ;
