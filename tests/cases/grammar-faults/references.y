%union { int number; }
%token <number> NUMBER
%type <number> sum
%%
sum: sum '+' sum         { $$ = $sum + $4; }
   | NUMBER[value] '!'   { $$ = $NUMBER + $valeu + $2; }
   | { $$ = $later; } NUMBER[later] { $$ = $0; }
   ;
