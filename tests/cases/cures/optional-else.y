%token IF ELSE N
%%
stmt: IF e ':' stmt (ELSE stmt)? { done(); } | '{' stmt* '}' | e ';' ;
e: N | e ('+' | '*') e | '[' N* N* ']' ;
