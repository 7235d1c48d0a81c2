%language "rust"
%token <i32> A
%token <String> B
%type <i32> c
%%
s: 'a' A c | 'b' A B c ;
c: 'c' { *$0 } ;
