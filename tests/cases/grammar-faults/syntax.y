%tokn NUMBER
%token 1st
%type <int>
%expect many
%prec NUMBER
%left <*> '+'
%%
sum: sum + term | term ;
term NUMBER ;
factor: '(' sum ')' [a b] | NUMBER %prec ;
%{ int late; %}
list: %empty %empty ;
