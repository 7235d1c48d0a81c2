//~ The `report` hole when parse.error is verbose or detailed. Like the other two, it sees `yyplace`
//~ and `yytoken`, and leaves through YYNOMEM when memory runs out.
#ifndef YYP_TRACE_MESSAGE_START
# define YYP_TRACE_MESSAGE_START() ((void) 0)
# define YYP_TRACE_MESSAGE_END(Count) ((void) 0)
#endif
{
    yysymbol_kind_t yykinds[5];
    char yyshort[128];
    char *yymessage = yyshort;
    int yycount = 0;
    YYPTRDIFF_T yysize;
    if (yytoken != HOLE(empty_kind)) {
        int yyexpected;
        YYP_TRACE_MESSAGE_START();
        yyexpected = yyp_list_expected(yyplace, yykinds + 1, 4);
        YYP_TRACE_MESSAGE_END(yyexpected);
        yykinds[0] = YY_CAST(yysymbol_kind_t, yytoken);
        yycount = yyexpected == YYENOMEM ? YYENOMEM : 1 + yyexpected;
    }
    yysize = yycount == YYENOMEM ? 0 : yyp_compose(YY_NULLPTR, yykinds, yycount);
    if (YY_CAST(YYSIZE_T, yysize) > sizeof yyshort)
        yymessage = YY_CAST(char *, YYMALLOC(YY_CAST(YYSIZE_T, yysize)));
    if (yycount == YYENOMEM || !yymessage) {
        YYP_COMPLAIN(YY_("syntax error"));
        YYNOMEM;
    }
    yyp_compose(yymessage, yykinds, yycount);
    YYP_COMPLAIN(yymessage);
    if (yymessage != yyshort)
        YYFREE(yymessage);
}
