%union { int number; char *text; }
%token <text> NAME
%type <text> pair
%destructor { free($$); } <text>
%%
pair: NAME '=' NAME                   { $$ = $1; }
    | NAME[key] ':' NAME[key.value]   { use($key.value, $3); }
    | '!' <number>{ $$ = 1; } '!'     { $$ = cost($ 1); }
    ;
