%%
top : e ;
e   : e '&' 't'   { puts("and"); }
    | e '&' 't'   { puts("or"); }    /* meant '|' */
    | 't' ;
