//~ This stands inside the parsing function, since yyoverflow and YYMALLOC may name its parameters.
yydepth = yyssp - yyss;
#if defined yyoverflow
{
    /* Copies, so that the variables themselves can stay in registers. */
    yy_state_t *yyss1 = yyss;
    YYSTYPE *yyvs1 = yyvs;
    YYP_LOCATED(YYLTYPE *yyls1 = yyls;)
    yyoverflow(YY_("memory exhausted"), &yyss1, YYP_USED(yyss), &yyvs1, YYP_USED(yyvs),
               HOLE(overflow_locations)&yystacksize);
    yyss = yyss1;
    yyvs = yyvs1;
    YYP_LOCATED(yyls = yyls1;)
}
#elif YYP_STACKS_CAN_MOVE
{
    /* One block holds the values, the states and the locations. */
    YYPTRDIFF_T yyroom = yystacksize < YYMAXDEPTH / 2 ? 2 * yystacksize : YYMAXDEPTH;
    YYSIZE_T yyslots = YY_CAST(YYSIZE_T, yyroom);
    YYSIZE_T yystates_at = YYP_ALIGN(yyslots * sizeof *yyvs, sizeof *yyss);
    YYSIZE_T yybytes = yystates_at + yyslots * sizeof *yyss;
    YYP_LOCATED(YYSIZE_T yylocations_at = YYP_ALIGN(yybytes, sizeof *yyls);)
    char *yyblock;
    YYP_LOCATED(yybytes = yylocations_at + yyslots * sizeof *yyls;)
    if (yyroom <= yystacksize)
        YYNOMEM;
    yyblock = YY_CAST(char *, YYMALLOC(yybytes));
    if (!yyblock)
        YYNOMEM;
    YYP_MOVE(YYSTYPE, yyvs, yyblock);
    YYP_MOVE(yy_state_t, yyss, yyblock + yystates_at);
    YYP_LOCATED(YYP_MOVE(YYLTYPE, yyls, yyblock + yylocations_at);)
    if (yyheap)
        YYFREE(yyheap);
    yyheap = yyblock;
    yystacksize = yyroom;
}
#else
YYNOMEM;
#endif
yyssp = yyss + yydepth;
yyvsp = yyvs + yydepth;
YYP_LOCATED(yylsp = yyls + yydepth;)
YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yystacksize)));
if (yydepth >= yystacksize - 1)
    YYABORT;
