%token N
%precedence '+' /* no associativity */
%left '^'
%%
e: N | e '+' e | e '-' e | e '*' e | e '^' e | '-' e ;
