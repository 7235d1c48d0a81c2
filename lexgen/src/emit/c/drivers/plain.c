//~ The life of a scanner with global variables.
int yylex_destroy(void)
{
    yy_clear();
    yyin = yyout = NULL;
    HOLE(reset)
    return 0;
}

int yyget_lineno(void)
{
    return yylineno;
}

void yyset_lineno(int yy_line)
{
    yylineno = yy_line;
}
