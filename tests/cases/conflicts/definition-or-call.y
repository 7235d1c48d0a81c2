%token WORD
%%
file: %empty | file item ;
item: value '.' | WORD args '=' value '.' ;
value: WORD | value args ;
args: '(' ')' | '(' values ')' ;
values: value | values ',' value ;
