%language "rust"
%type <u8> s
%%
s: error { $1 } ;
