%token NUMBER LET IN
%left '*'
%%
e: e '+' e
 | e '*' e
 | e '/' e
 | e '^' e
 | e '-' e
 | '-' e
 | e '[' e ']'
 | LET e IN e
 | NUMBER ;
