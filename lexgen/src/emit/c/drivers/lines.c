//~ `%option yylineno`.
static YY_INLINE int yy_newlines(const char *yy_from, const char *yy_to)
{
    int yy_count = 0;
    for (; yy_from < yy_to; ++yy_from)
        yy_count += *yy_from == '\n';
    return yy_count;
}

/* Moves the position over some text. */
static YY_INLINE void yy_advance(const char *yy_from, const char *yy_to HOLE(and_parameter))
{
    HOLE(declare_guts)
    const int yy_count = yy_newlines(yy_from, yy_to);
    yylineno += yy_count;
    HOLE(reset_column)
}
