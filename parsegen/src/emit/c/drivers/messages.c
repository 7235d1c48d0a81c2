#include "context.c" //~
//~ The messages of `parse.error verbose` and `detailed`.
/* Copies a string unless yyto is null. Gives its length. */
YY_ATTRIBUTE_UNUSED static YYPTRDIFF_T yymx_copy_name(char *yyto, const char *yyfrom)
{
    YYPTRDIFF_T yylength;
    for (yylength = 0; yyfrom[yylength]; ++yylength)
        if (yyto)
            yyto[yylength] = yyfrom[yylength];
    return yylength;
}

//~ hole unquotes
/* For a grammar's own yytnamerr. */
#ifndef yystrlen
# define yystrlen(Text) yymx_copy_name(YY_NULLPTR, Text)
#endif
#ifndef yystpcpy
YY_ATTRIBUTE_UNUSED static char *yystpcpy(char *yyto, const char *yyfrom)
{
    yyto += yymx_copy_name(yyto, yyfrom);
    *yyto = '\0';
    return yyto;
}
#endif

#ifndef yytnamerr
/* Like yymx_copy_name, but takes the quotes off an alias that is clear without them: one that has no
   apostrophe, no comma, and no escape but that of a backslash. */
static YYPTRDIFF_T yytnamerr(char *yyto, const char *yyname)
{
    YYPTRDIFF_T yylength = 0;
    const char *yyat = yyname;
    if (*yyat++ != '"')
        return yymx_copy_name(yyto, yyname);
    for (; *yyat != '"'; ++yyat, ++yylength) {
        if (*yyat == '\'' || *yyat == ',' || (*yyat == '\\' && *++yyat != '\\'))
            return yymx_copy_name(yyto, yyname);
        if (yyto)
            yyto[yylength] = *yyat;
    }
    return yylength;
}
#endif

//~ end
/* Writes the message about yycount tokens, the one found and those expected, unless yyto is null.
   Gives its size. */
static YYPTRDIFF_T yymx_compose(char *yyto, const yysymbol_kind_t *yykinds, int yycount)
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
            yysize += YY_CAST(YYPTRDIFF_T, HOLE(spell, yytnamerr)(yyend, yyname));
            ++yyformat;
        } else {
            if (yyend)
                *yyend = *yyformat;
            ++yysize;
        }
    } while (*yyformat++);
    return yysize;
}

#ifndef YYMX_TRACE_MESSAGE_START
# define YYMX_TRACE_MESSAGE_START() ((void) 0)
# define YYMX_TRACE_MESSAGE_END(Count) ((void) 0)
#endif

/* Lists the token found and up to four that were expected. Gives their number, or YYENOMEM. */
static int yymx_list_for_message(yymx_progress yyplace, int yytoken, yysymbol_kind_t *yykinds)
{
    int yyexpected;
    if (yytoken == YYMX_EMPTY_KIND)
        return 0;
    YYMX_TRACE_MESSAGE_START();
    yyexpected = yymx_list_expected(yyplace, yykinds + 1, 4);
    YYMX_TRACE_MESSAGE_END(yyexpected);
    yykinds[0] = YY_CAST(yysymbol_kind_t, yytoken);
    return yyexpected == YYENOMEM ? YYENOMEM : 1 + yyexpected;
}

#define YYMX_REPORT() \
    do { \
        yysymbol_kind_t yykinds[5]; \
        char yyshort[128]; \
        char *yymessage = yyshort; \
        int yycount = yymx_list_for_message(yyplace, yytoken, yykinds); \
        YYPTRDIFF_T yysize = yycount == YYENOMEM ? 0 : yymx_compose(YY_NULLPTR, yykinds, yycount); \
        if (YY_CAST(YYSIZE_T, yysize) > sizeof yyshort) \
            yymessage = YY_CAST(char *, YYMALLOC(YY_CAST(YYSIZE_T, yysize))); \
        if (yycount == YYENOMEM || !yymessage) { \
            YYMX_COMPLAIN(YY_("syntax error")); \
            YYNOMEM; \
        } \
        yymx_compose(yymessage, yykinds, yycount); \
        YYMX_COMPLAIN(yymessage); \
        if (yymessage != yyshort) \
            YYFREE(yymessage); \
    } while (0)
