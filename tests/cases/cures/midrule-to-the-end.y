%token F X Z
%%
d: F { open($1); } X { close($3); }
 | F X Z ;
