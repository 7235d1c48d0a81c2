%language "rust"
%token A = {Tok::A} B = {Tok::B}
%token A = {Tok::C}
%%
s: A B ;
