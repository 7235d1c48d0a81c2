%token NUMBER "number
%token <int NAME
%%
item: NUMBER  free($1); done: count++; }
    | NAME trem
    | 'x term
    ;
list: list item { if (full) { flush(); }
    | itme
    ;
term: NAME { $2 } ;
