%token F X Y Z
%%
d: F { open($1); } X Y Z { close($1, $3, $5); }
 | F X Z ;
