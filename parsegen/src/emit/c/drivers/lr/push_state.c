/* What a push parser keeps between two tokens. */
struct yypstate {
    int yynerrs;
    int yyerrstatus;
    int yyunder_way;
    YYPTRDIFF_T yydepth;
    YYPTRDIFF_T yystacksize;
    char *yyheap;
    yy_state_t *yyss;
    YYSTYPE *yyvs;
    YYP_LOCATED(YYLTYPE *yyls;)
    yy_state_t yyssa[YYINITDEPTH];
    YYSTYPE yyvsa[YYINITDEPTH];
    YYP_LOCATED(YYLTYPE yylsa[YYINITDEPTH];)
};

#if !YYPURE
/* The lookahead is global, so there can be only one parser. */
static int yyp_in_use;
#endif

yypstate *yypstate_new(void)
{
    yypstate *yyps;
#if !YYPURE
    if (yyp_in_use)
        return YY_NULLPTR;
#endif
    yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
    if (!yyps)
        return YY_NULLPTR;
#if !YYPURE
    yyp_in_use = 1;
    yynerrs = 0;
#endif
    yyps->yynerrs = yyps->yyerrstatus = yyps->yyunder_way = 0;
    yyps->yydepth = 0;
    yyps->yystacksize = YYINITDEPTH;
    yyps->yyheap = YY_NULLPTR;
    yyps->yyss = yyps->yyssa;
    yyps->yyvs = yyps->yyvsa;
    YYP_LOCATED(yyps->yyls = yyps->yylsa;)
    yyps->yyss[0] = 0;
    return yyps;
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    if (yyps->yyheap)
        YYFREE(yyps->yyheap);
    YYFREE(yyps);
#if !YYPURE
    yyp_in_use = 0;
#endif
}

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yykinds[],
                                                        int yyroom)
{
    return yyp_list_expected(yyps->yyss + yyps->yydepth, yykinds, yyroom);
}
