%union { int n; }
%token <n> NUMBER
%type <n> e op
%%
e   : NUMBER
    | e[left] op e[right]   { $$ = apply($op, $left, $right); @$ = @2; }
    ;
op  : '+' { $$ = ADD; }
    | '*' { $$ = ADD + 1; }
    ;
