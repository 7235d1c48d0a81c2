%language "rust"
%token <String> NAME
%rule maybe(X) <Option<X>>: %empty { None } | X { Some($1) } ;
%%
item <String>
    : maybe(NAME)[kind] NAME[name] ';'  { $kind.unwrap_or_default() + &$name }
    | '(' maybe(item) ')'               { $2.unwrap_or_default() }
    ;
