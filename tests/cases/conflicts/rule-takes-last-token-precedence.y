%token N NOT
%left IS
%left '+'
%%
e: N | e IS e | e IS NOT e | e '+' e ;
