%%
a   { puts("a); }
b   { puts("b"); }
%%
int main(void) { return yylex(); }
