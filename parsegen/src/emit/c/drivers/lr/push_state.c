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

#define YYP_HEAP_OF(State) ((State)->yyheap)

static void yyp_prepare(yypstate *yyps)
{
    yyps->yynerrs = yyps->yyerrstatus = yyps->yyunder_way = 0;
    yyps->yydepth = 0;
    yyps->yystacksize = YYINITDEPTH;
    yyps->yyheap = YY_NULLPTR;
    yyps->yyss = yyps->yyssa;
    yyps->yyvs = yyps->yyvsa;
    YYP_LOCATED(yyps->yyls = yyps->yylsa;)
    yyps->yyss[0] = 0;
}

HOLE(push_allocation)

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yykinds[],
                                                        int yyroom)
{
    return yyp_list_expected(yyps->yyss + yyps->yydepth, yykinds, yyroom);
}
