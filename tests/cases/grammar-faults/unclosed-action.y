%%
list: list 'x' { if (full) { flush(); }
    | %empty
    ;
