%%
decl : 'f' 'n' '(' ')' ';'                                   { puts("prototype"); }
     | 'f' 'n' { puts("open scope"); } '(' ')' '{' '}'       { puts("definition"); } ;
