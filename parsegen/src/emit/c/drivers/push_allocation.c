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
    yyp_prepare(yyps);
    return yyps;
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    if (YYP_HEAP_OF(yyps))
        YYFREE(YYP_HEAP_OF(yyps));
    YYFREE(yyps);
#if !YYPURE
    yyp_in_use = 0;
#endif
}
