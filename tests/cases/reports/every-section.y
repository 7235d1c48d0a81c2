%token <int> NUMBER "<number>" UNUSED
%nonassoc '<'
%%
s: e | a | %empty ;
e: e '<' e | e '?' e | NUMBER ;
a: NUMBER ;
u: u '<' ;
