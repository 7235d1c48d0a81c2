%language "rust"
%define api.token.type {&'a Tok}
%define api.error.token {&'a str}
%token END 0 = {Tok::End($$)}
%token UNTYPED = {Tok::A($$)} EMPTY = { }
%token <u8> UNBOUND = {Tok::B(_)}
%token <(u8, u8)> PAIR = {Tok::C($$, $$) if $$.0 > 1}
%token <u8> error = {Tok::Error}
%%
s: UNTYPED EMPTY UNBOUND PAIR '+' error ;
