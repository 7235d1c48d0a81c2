%language "rust"
%start start
%%
item: maybe item | 'a' ;
maybe: %empty ;
start: item ;
