/* Lookahead correction: before the first reduction that depends on a token, the parser tries on
   the states alone whether the token will be shifted. */

/* The states that such a trial pushes. Those of the real stack stay as they are. */
typedef struct {
    yy_state_t *yystates;
    YYPTRDIFF_T yycount;
    YYPTRDIFF_T yyroom;
    yy_state_t yyfirst[HOLE(lac_room)];
} yyp_trial;

static int yyp_trial_grow(yyp_trial *yytrial)
{
    YYPTRDIFF_T yyroom = yytrial->yyroom < YYMAXDEPTH / 2 ? 2 * yytrial->yyroom : YYMAXDEPTH;
    YYPTRDIFF_T yyslot;
    yy_state_t *yystates;
    if (yyroom <= yytrial->yyroom) {
        YYDPRINTF((stderr, " (max size exceeded)\n"));
        return 0;
    }
    yystates = YY_CAST(yy_state_t *, YYMALLOC(YY_CAST(YYSIZE_T, yyroom) * sizeof *yystates));
    if (!yystates) {
        YYDPRINTF((stderr, " (realloc failed)\n"));
        return 0;
    }
    for (yyslot = 0; yyslot < yytrial->yycount; ++yyslot)
        yystates[yyslot] = yytrial->yystates[yyslot];
    if (yytrial->yystates != yytrial->yyfirst)
        YYFREE(yytrial->yystates);
    yytrial->yystates = yystates;
    yytrial->yyroom = yyroom;
    return 1;
}

static int yyp_trial_run(yyp_trial *yytrial, yyp_place yytop, int yykind)
{
    int yystate = *yytop;
    for (;;) {
        int yyaction = YYP_HAS_ACTION(yystate, yykind) ? YYP_ACTION(yystate, yykind)
                                                       : -yyp_default_rules[yystate];
        if (yyaction >= 0) {
            if (yyaction)
                YYDPRINTF((stderr, " S%d\n", yyaction));
            else
                YYDPRINTF((stderr, " Err\n"));
            return yyaction > 0;
        }
        YYDPRINTF((stderr, " R%d", -yyaction - 1));
        yytrial->yycount -= yyr2[-yyaction];
        if (yytrial->yycount < 0) {
            yytop += yytrial->yycount;
            yytrial->yycount = 0;
        }
        yystate = yytrial->yycount ? yytrial->yystates[yytrial->yycount - 1] : *yytop;
        yystate = yyp_goto(yystate, -yyaction);
        if (yytrial->yycount == yytrial->yyroom && !yyp_trial_grow(yytrial))
            return YYENOMEM;
        yytrial->yystates[yytrial->yycount++] = YY_CAST(yy_state_t, yystate);
        YYDPRINTF((stderr, " G%d", yystate));
    }
}

static int yyp_expects(yyp_place yytop, int yykind)
{
    yyp_trial yytrial;
    int yyverdict;
    YYDPRINTF((stderr, "LAC: checking lookahead %s:",
               yysymbol_name(YY_CAST(yysymbol_kind_t, yykind))));
    if (yykind == HOLE(undefined_kind)) {
        YYDPRINTF((stderr, " Always Err\n"));
        return 0;
    }
    yytrial.yystates = yytrial.yyfirst;
    yytrial.yycount = 0;
    yytrial.yyroom = HOLE(lac_room);
    yyverdict = yyp_trial_run(&yytrial, yytop, yykind);
    if (yytrial.yystates != yytrial.yyfirst)
        YYFREE(yytrial.yystates);
    return yyverdict;
}

/* Whether the lookahead has been tried. Direct code leaves the trial to the loop. */
#define YYP_LAC_VARIABLE int yytried = 0;
#define YYP_LAC_GUARD() do { if (!yytried) goto yyresume; } while (0)

#define YYP_LAC_CHECK() \
    do { \
        int yyverdict; \
        if (yytried) \
            break; \
        YYDPRINTF((stderr, "LAC: initial context established for %s\n", \
                   yysymbol_name(YY_CAST(yysymbol_kind_t, yytoken)))); \
        yytried = 1; \
        yyverdict = yyp_expects(yyssp, yytoken); \
        if (yyverdict == YYENOMEM) \
            YYNOMEM; \
        if (!yyverdict) \
            goto yyerrlab; \
    } while (0)

#define YYP_TRACE_MESSAGE_START() YYDPRINTF((stderr, "Constructing syntax error message\n"))
#define YYP_TRACE_MESSAGE_END(Count) \
    do { \
        if ((Count) == 0) \
            YYDPRINTF((stderr, "No expected tokens.\n")); \
    } while (0)

#define YYP_LAC_FORGET(Cause) \
    do { \
        if (yytried) \
            YYDPRINTF((stderr, "LAC: initial context discarded due to " Cause "\n")); \
        yytried = 0; \
    } while (0)
