%%
e: 'n' | e op e { apply($2); } ;
op: '+' { count++; $$ = ADD; } | '*' { $$ = MULTIPLY; } ;
