/* Where a syntax error was found. */
typedef struct {
    yyp_place yyplace;
    yysymbol_kind_t yytoken;
    YYP_LOCATED(YYLTYPE *yylocation;)
} yypcontext_t;

YY_ATTRIBUTE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
    return yyctx->yytoken;
}

YYP_LOCATED(YY_ATTRIBUTE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yyctx)
{
    return yyctx->yylocation;
})

/* Counts the tokens that may follow yyplace, and lists them in yykinds unless that is null. Gives 0
   if they exceed yyroom, or YYENOMEM. If there are none, the list opens with the empty symbol. */
static int yyp_list_expected(yyp_place yyplace, yysymbol_kind_t *yykinds, int yyroom)
{
    int yycount = 0;
    int yykind;
    for (yykind = 0; yykind < YYNTOKENS; ++yykind) {
        int yyexpected;
        if (yykind == HOLE(error_kind) || yykind == HOLE(undefined_kind))
            continue;
        yyexpected = yyp_expects(yyplace, yykind);
        if (yyexpected == YYENOMEM)
            return YYENOMEM;
        if (yyexpected && yykinds) {
            if (yycount == yyroom)
                return 0;
            yykinds[yycount] = YY_CAST(yysymbol_kind_t, yykind);
        }
        yycount += yyexpected;
    }
    if (yycount == 0 && yykinds && yyroom > 0)
        yykinds[0] = HOLE(empty_kind);
    return yycount;
}

YY_ATTRIBUTE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yyctx,
                                                          yysymbol_kind_t yykinds[], int yyroom)
{
    return yyp_list_expected(yyctx->yyplace, yykinds, yyroom);
}
