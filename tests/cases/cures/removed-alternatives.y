%token A B C
%%
s: list '.' items '.' twice ;
list: A        /* one | alone */
    | %empty   // none
    | list A ;
items: | items item ;
item: B
    |
    ;
twice: C | C ;
