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

/* For the grammar's own code. */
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

//~ hole unquotes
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
   Gives its size. A grammar's own yytnamerr may name the parameters. */
static YYPTRDIFF_T yymx_compose(char *yyto, const yysymbol_kind_t *yykinds, int yycount
                                YYMX_MORE_PARAMETERS)
{
    const char *yyformat =
        yycount == 0   ? YY_("syntax error")
        : yycount == 1 ? YY_("syntax error, unexpected %s")
        : yycount == 2 ? YY_("syntax error, unexpected %s, expecting %s")
        : yycount == 3 ? YY_("syntax error, unexpected %s, expecting %s or %s")
        : yycount == 4 ? YY_("syntax error, unexpected %s, expecting %s or %s or %s")
                       : YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    YYPTRDIFF_T yysize = 0;
    YYMX_USE_PARAMETERS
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

/* Lists the token found and those expected, if all fit in yyroom. Gives their number, or YYENOMEM. */
static int yy_syntax_error_arguments(const yypcontext_t *yyctx, yysymbol_kind_t *yykinds, int yyroom)
{
    int yyexpected;
    if (yyctx->yytoken == YYMX_EMPTY_KIND)
        return 0;
    YYMX_TRACE_MESSAGE_START();
    yyexpected = yypcontext_expected_tokens(yyctx, yykinds + 1, yyroom - 1);
    YYMX_TRACE_MESSAGE_END(yyexpected);
    yykinds[0] = yyctx->yytoken;
    return yyexpected == YYENOMEM ? YYENOMEM : 1 + yyexpected;
}

/* Writes the message into *yyto and gives 0, or sets *yyroom to the size that it needs and gives
   -1, or gives YYENOMEM. */
static int yymx_write_message(YYPTRDIFF_T *yyroom, char **yyto, const yypcontext_t *yyctx
                              YYMX_MORE_PARAMETERS)
{
    yysymbol_kind_t yykinds[5];
    int yycount = yy_syntax_error_arguments(yyctx, yykinds, 5);
    YYPTRDIFF_T yysize;
    if (yycount == YYENOMEM)
        return YYENOMEM;
    yysize = yymx_compose(YY_NULLPTR, yykinds, yycount YYMX_MORE_ARGUMENTS);
    if (yysize > YYSTACK_ALLOC_MAXIMUM)
        return YYENOMEM;
    if (yysize > *yyroom) {
        *yyroom = yysize;
        return -1;
    }
    yymx_compose(*yyto, yykinds, yycount YYMX_MORE_ARGUMENTS);
    return 0;
}
#define yysyntax_error(YYRoom, YYTo, YYContext) \
    yymx_write_message(YYRoom, YYTo, YYContext YYMX_MORE_ARGUMENTS)

#define YYMX_MESSAGE_BUFFER char yymsgbuf[128];
#define YYMX_REPORT() \
    do { \
        char *yymsg = yymsgbuf; \
        YYPTRDIFF_T yymsg_alloc = YYSIZEOF(yymsgbuf); \
        int yyoutcome; \
        YYMX_DECLARE_CONTEXT(); \
        yyoutcome = yysyntax_error(&yymsg_alloc, &yymsg, &yyctx); \
        if (yyoutcome == -1) { \
            yymsg = YY_CAST(char *, YYMALLOC(YY_CAST(YYSIZE_T, yymsg_alloc))); \
            yyoutcome = yymsg ? yysyntax_error(&yymsg_alloc, &yymsg, &yyctx) : YYENOMEM; \
        } \
        if (yyoutcome == 0) { \
            YYMX_COMPLAIN(yymsg); \
        } else { \
            YYMX_COMPLAIN(YY_("syntax error")); \
        } \
        if (yymsg && yymsg != yymsgbuf) \
            YYFREE(yymsg); \
        if (yyoutcome != 0) \
            YYNOMEM; \
    } while (0)
