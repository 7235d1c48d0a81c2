//~ The interface of a scanner with global variables, before the user's definitions.
#define YY_G(name) name

HOLE(state)

HOLE(variables)
int yyleng;
int yylineno = 1;
int yy_flex_debug = HOLE(debug);
FILE *yyin, *yyout;
