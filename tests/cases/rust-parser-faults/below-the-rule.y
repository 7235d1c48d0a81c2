%language "rust"
%%
s: 'a' one | two ;
one: 'x' { drop($0) } ;
two: 'y' { drop($0) } ;
