%token NUM
%%
e: NUM ;
int main(void) { return yyparse(); }
