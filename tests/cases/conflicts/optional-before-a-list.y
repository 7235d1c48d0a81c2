%token NAME
%%
names: "begin" NAME? NAME* "end" ;
