%language "rust"
%token <String> a_name A_NAME
%destructor { drop($$) } <String>
%initial-action { begin() }
%lex-param {one: &mut u8} {two: &mut u8}
%%
start: a_name A_NAME ;
