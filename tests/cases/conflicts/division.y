%token NEWLINE WORD
%%
block: '{' header locals body '}' ;
header: %empty | header NEWLINE ;
locals: %empty | ':' WORD ;
body: WORD | NEWLINE WORD ;
