%union { int number; char *text; }
%token <number> NUMBER
%token <text> NAME
%rule twice(X): X X { $$ = $1; } ;
%%
s: NUMBER* (NUMBER | NAME) twice(NAME) { use($1, $2, $3); } ;
