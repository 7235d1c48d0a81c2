%start a.b a-b a-b 'c'
%%
a.b: 'a' ;
a-b: 'b' 'c' ;
