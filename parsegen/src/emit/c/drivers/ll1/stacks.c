#include "tables.c" //~
#include "../messages.c" //~
//~ The stacks of a top-down parser.
/* Makes the stacks empty. */
static void yymx_reset(yymx_parser *yymx_self)
{
#if YYMX_NAMES_EXPECTED
    int yyleft;
    for (yyleft = 0; yyleft < YYNNTS; ++yyleft)
        yymx_self->yypassed[yyleft] = 0;
    yymx_self->yyclock = 1;
#endif
    yymx_self->yyposition = YYMX_START;
    yymx_self->yyquiet = yymx_self->yyerror_ahead = 0;
    yymx_self->yyheight = yymx_self->yycalls = 0;
    yymx_self->yyroom = YYINITDEPTH;
    yymx_self->yymx_heap = YY_NULLPTR;
    yymx_self->yyvs = yymx_self->yyfirst_vs;
    yymx_self->yykinds = yymx_self->yyfirst_kinds;
    YYMX_LOCATED(yymx_self->yyls = yymx_self->yyfirst_ls;)
    yymx_self->yyframes = yymx_self->yyfirst_frames;
}

/* Doubles the stacks, up to YYMAXDEPTH. Tells whether it could. */
static int yymx_grow(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    int yyroom =
        YY_CAST(int, yymx_self->yyroom < YYMAXDEPTH / 2 ? 2 * yymx_self->yyroom : YYMAXDEPTH);
    YYSIZE_T yyslots = YY_CAST(YYSIZE_T, yyroom);
    YYSIZE_T yyframes_at = YYMX_ALIGN(yyslots * sizeof (YYSTYPE), sizeof (yymx_frame));
    YYSIZE_T yykinds_at = yyframes_at + yyslots * sizeof (yymx_frame);
    YYSIZE_T yybytes = yykinds_at + yyslots * sizeof (int);
    YYMX_LOCATED(YYSIZE_T yylocations_at = YYMX_ALIGN(yybytes, sizeof (YYLTYPE));)
    YYPTRDIFF_T yydepth = yymx_self->yyheight;
    char *yyblock;
    YYMX_USE_PARAMETERS
    YYMX_LOCATED(yybytes = yylocations_at + yyslots * sizeof (YYLTYPE);)
    if (!YYMX_STACKS_CAN_MOVE || yyroom <= yymx_self->yyroom)
        return 0;
    yyblock = YY_CAST(char *, YYMALLOC(yybytes));
    if (!yyblock)
        return 0;
    YYMX_MOVE(YYSTYPE, yymx_self->yyvs, yyblock);
    YYMX_MOVE(int, yymx_self->yykinds, yyblock + yykinds_at);
    YYMX_LOCATED(YYMX_MOVE(YYLTYPE, yymx_self->yyls, yyblock + yylocations_at);)
    yydepth = yymx_self->yycalls - 1;
    YYMX_MOVE(yymx_frame, yymx_self->yyframes, yyblock + yyframes_at);
    if (yymx_self->yymx_heap)
        YYFREE(yymx_self->yymx_heap);
    yymx_self->yymx_heap = yyblock;
    yymx_self->yyroom = yyroom;
    YYDPRINTF((stderr, "Stack size increased to %d\n", yyroom));
    return 1;
}

/* Pops and destroys the slots above yyheight. */
static void yymx_discard(yymx_parser *yymx_self, int yyheight,
                        const char *yytitle YYMX_MORE_PARAMETERS)
{
    YY_USE(yytitle);
    while (yymx_self->yyheight > yyheight) {
        int yymx_top = yymx_self->yyheight--;
        YYMX_LOCATED(yymx_self->yyerror_start = yymx_self->yyls[yymx_top];)
        YYMX_DESTRUCT(yytitle, yymx_self->yykinds[yymx_top], &yymx_self->yyvs[yymx_top],
                     &yymx_self->yyls[yymx_top]);
    }
}

/* Ends a round of a loop. Of the slots of its frame it keeps the last yykept, and one before them,
   which spans all the others. */
YY_ATTRIBUTE_UNUSED
static inline void yymx_retire(yymx_parser *yymx_self, int yykept YYMX_MORE_PARAMETERS)
{
    int yyto = yymx_self->yyframes[yymx_self->yycalls - 1].yybase + 1;
    int yyfrom = yymx_self->yyheight - yykept;
    YYMX_LOCATED(YYLTYPE yyloc;)
    YYMX_USE_PARAMETERS
    if (yyfrom <= yyto)
        return;
    YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yymx_self->yyls + yyto - 1), (yyfrom - yyto + 1));)
    YYMX_LOCATED(yymx_self->yyls[yyto] = yyloc;)
    while (yyfrom < yymx_self->yyheight) {
        yymx_self->yyvs[++yyto] = yymx_self->yyvs[++yyfrom];
        yymx_self->yykinds[yyto] = yymx_self->yykinds[yyfrom];
        YYMX_LOCATED(yymx_self->yyls[yyto] = yymx_self->yyls[yyfrom];)
    }
    yymx_self->yyheight = yyto;
}

/* Ends a loop. The value on top takes the place of all its rounds. */
YY_ATTRIBUTE_UNUSED
static inline void yymx_end_loop(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    const yymx_frame *yyframe = &yymx_self->yyframes[yymx_self->yycalls - 1];
    int yyto = yyframe->yybase + 1;
    YYMX_LOCATED(YYLTYPE yyloc;)
    YYMX_USE_PARAMETERS
    if (yymx_self->yyheight == yyto)
        return;
    YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yymx_self->yyls + yyto - 1),
                               (yymx_self->yyheight - yyto + 1));)
    YYMX_LOCATED(yymx_self->yyls[yyto] = yyloc;)
    yymx_self->yyvs[yyto] = yymx_self->yyvs[yymx_self->yyheight];
    yymx_self->yykinds[yyto] = YYNTOKENS + yymx_operands[yyframe->yycall];
    yymx_self->yyheight = yyto;
}
