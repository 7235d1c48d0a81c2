//~ The life of a scanner with global variables.
/* Programs also call this, when their allocator has dropped all the scanner's memory at once. */
static int yy_init_globals(void)
{
    yymx_reset_scanner(NULL);
    yyin = YYMX_OPTION_STDINIT ? stdin : NULL;
    yyout = YYMX_OPTION_STDINIT ? stdout : NULL;
    if (YYMX_OPTION_LINES)
        yylineno = 1;
    return 0;
}

int yylex_destroy(void)
{
    yymx_free_scanner(NULL);
    return yy_init_globals();
}

int yyget_lineno(void)
{
    return yylineno;
}

void yyset_lineno(int yymx_line)
{
    yylineno = yymx_line;
}
