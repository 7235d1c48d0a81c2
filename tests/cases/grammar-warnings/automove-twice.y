%language "c++"
%define api.value.automove
%nterm <int> s
%%
s: 'a' { $$ = 1; (void) $$; } | s[inner] 'b' { $$ = $1 + $inner; } ;
