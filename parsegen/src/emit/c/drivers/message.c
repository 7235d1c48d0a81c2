/* Copies a string unless yyto is null. Gives its length. */
YY_ATTRIBUTE_UNUSED static YYPTRDIFF_T yyp_copy(char *yyto, const char *yyfrom)
{
    YYPTRDIFF_T yylength;
    for (yylength = 0; yyfrom[yylength]; ++yylength)
        if (yyto)
            yyto[yylength] = yyfrom[yylength];
    return yylength;
}

HOLE(unquote)

/* Writes the message about yycount tokens, the one found and those expected, unless yyto is null.
   Gives its size. */
static YYPTRDIFF_T yyp_compose(char *yyto, const yysymbol_kind_t *yykinds, int yycount)
{
    const char *yyformat =
        yycount == 0   ? YY_("syntax error")
        : yycount == 1 ? YY_("syntax error, unexpected %s")
        : yycount == 2 ? YY_("syntax error, unexpected %s, expecting %s")
        : yycount == 3 ? YY_("syntax error, unexpected %s, expecting %s or %s")
        : yycount == 4 ? YY_("syntax error, unexpected %s, expecting %s or %s or %s")
                       : YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    YYPTRDIFF_T yysize = 0;
    do {
        char *yyend = yyto ? yyto + yysize : yyto;
        if (yyformat[0] == '%' && yyformat[1] == 's' && yycount-- > 0) {
            const char *yyname = yysymbol_name(*yykinds++);
            yysize += YY_CAST(YYPTRDIFF_T, HOLE(spell)(yyend, yyname));
            ++yyformat;
        } else {
            if (yyend)
                *yyend = *yyformat;
            ++yysize;
        }
    } while (*yyformat++);
    return yysize;
}
