//~ The life of a scanner with global variables.
int yylex_destroy(void)
{
    yy_clear();
    return yy_init_globals();
}

/* For programs whose allocator has dropped the scanner's memory wholesale. */
static int yy_init_globals(void)
{
    yy_reset();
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
