%token NAME
%%
file: (field | label)+ ;
field: modifier NAME '=' NAME ';' ;
label: NAME ':' ;
modifier: %empty | "static" | "public" "static"? ;
