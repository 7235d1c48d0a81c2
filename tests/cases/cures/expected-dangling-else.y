%token IF ELSE OTHER
%expect 1
%left '+'
%%
stmt: IF stmt[body] { run($body); } // no else
    | IF stmt ELSE stmt
    | OTHER ;
