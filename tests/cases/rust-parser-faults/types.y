%language "rust"
%token <i32> NUMBER
%type <String> text
%%
start: text ';' { $$ = $2; } ;
text: NUMBER | %empty | '-' NUMBER { $<u8>2.to_string() } ;
