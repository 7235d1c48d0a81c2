%token NUM
%%
e: NUM

#include <stdio.h>
int yylex(void) { return getchar(); }
