%token X
%left APP
%%
t: X | t t %prec APP ;
