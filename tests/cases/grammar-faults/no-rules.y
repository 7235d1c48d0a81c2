%token NUMBER
%%
