%token NUM MAX
%left '-'
%right NEG
%right MAX
%%
v: NUM | v '-' v | '-' v %prec NEG | MAX v v ;
