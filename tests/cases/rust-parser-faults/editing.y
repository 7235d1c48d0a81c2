%language "rust"
%define lr.type ll1
%define parse.recovery repair
%token <u8> A
%token B
%missing { $$ = 1; } A
%missing { 2 } B
%%
s: A B ;
