#include "tables.c" //~
#include "../messages.c" //~
//~ The stacks of a top-down parser.
/* Makes the stacks empty. */
static void yyp_reset(yyp_parser *yyp_self)
{
#if YYP_NAMES_EXPECTED
    int yyleft;
    for (yyleft = 0; yyleft < YYNNTS; ++yyleft)
        yyp_self->yypassed[yyleft] = 0;
    yyp_self->yyclock = 1;
#endif
    yyp_self->yyposition = YYP_START;
    yyp_self->yyquiet = yyp_self->yyerror_ahead = 0;
    yyp_self->yyheight = yyp_self->yycalls = 0;
    yyp_self->yyroom = YYINITDEPTH;
    yyp_self->yyheap = YY_NULLPTR;
    yyp_self->yyvs = yyp_self->yyfirst_vs;
    yyp_self->yykinds = yyp_self->yyfirst_kinds;
    YYP_LOCATED(yyp_self->yyls = yyp_self->yyfirst_ls;)
    yyp_self->yyframes = yyp_self->yyfirst_frames;
}

/* Doubles the stacks, up to YYMAXDEPTH. Tells whether it could. */
static int yyp_grow(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    int yyroom =
        YY_CAST(int, yyp_self->yyroom < YYMAXDEPTH / 2 ? 2 * yyp_self->yyroom : YYMAXDEPTH);
    YYSIZE_T yyslots = YY_CAST(YYSIZE_T, yyroom);
    YYSIZE_T yyframes_at = YYP_ALIGN(yyslots * sizeof (YYSTYPE), sizeof (yyp_frame));
    YYSIZE_T yykinds_at = yyframes_at + yyslots * sizeof (yyp_frame);
    YYSIZE_T yybytes = yykinds_at + yyslots * sizeof (int);
    YYP_LOCATED(YYSIZE_T yylocations_at = YYP_ALIGN(yybytes, sizeof (YYLTYPE));)
    YYPTRDIFF_T yydepth = yyp_self->yyheight;
    char *yyblock;
    YYP_USE_PARAMETERS
    YYP_LOCATED(yybytes = yylocations_at + yyslots * sizeof (YYLTYPE);)
    if (!YYP_STACKS_CAN_MOVE || yyroom <= yyp_self->yyroom)
        return 0;
    yyblock = YY_CAST(char *, YYMALLOC(yybytes));
    if (!yyblock)
        return 0;
    YYP_MOVE(YYSTYPE, yyp_self->yyvs, yyblock);
    YYP_MOVE(int, yyp_self->yykinds, yyblock + yykinds_at);
    YYP_LOCATED(YYP_MOVE(YYLTYPE, yyp_self->yyls, yyblock + yylocations_at);)
    yydepth = yyp_self->yycalls - 1;
    YYP_MOVE(yyp_frame, yyp_self->yyframes, yyblock + yyframes_at);
    if (yyp_self->yyheap)
        YYFREE(yyp_self->yyheap);
    yyp_self->yyheap = yyblock;
    yyp_self->yyroom = yyroom;
    YYDPRINTF((stderr, "Stack size increased to %d\n", yyroom));
    return 1;
}

/* Pops and destroys the slots above yyheight. */
static void yyp_discard(yyp_parser *yyp_self, int yyheight,
                        const char *yytitle YYP_MORE_PARAMETERS)
{
    YY_USE(yytitle);
    while (yyp_self->yyheight > yyheight) {
        int yytop = yyp_self->yyheight--;
        YYP_LOCATED(yyp_self->yyerror_start = yyp_self->yyls[yytop];)
        YYP_DESTRUCT(yytitle, yyp_self->yykinds[yytop], &yyp_self->yyvs[yytop],
                     &yyp_self->yyls[yytop]);
    }
}

/* Ends a round of a loop. Of the slots of its frame it keeps the last yykept, and one before them,
   which spans all the others. */
YY_ATTRIBUTE_UNUSED
static inline void yyp_retire(yyp_parser *yyp_self, int yykept YYP_MORE_PARAMETERS)
{
    int yyto = yyp_self->yyframes[yyp_self->yycalls - 1].yybase + 1;
    int yyfrom = yyp_self->yyheight - yykept;
    YYP_LOCATED(YYLTYPE yyloc;)
    YYP_USE_PARAMETERS
    if (yyfrom <= yyto)
        return;
    YYP_LOCATED(YYLLOC_DEFAULT(yyloc, (yyp_self->yyls + yyto - 1), (yyfrom - yyto + 1));)
    YYP_LOCATED(yyp_self->yyls[yyto] = yyloc;)
    while (yyfrom < yyp_self->yyheight) {
        yyp_self->yyvs[++yyto] = yyp_self->yyvs[++yyfrom];
        yyp_self->yykinds[yyto] = yyp_self->yykinds[yyfrom];
        YYP_LOCATED(yyp_self->yyls[yyto] = yyp_self->yyls[yyfrom];)
    }
    yyp_self->yyheight = yyto;
}

/* Ends a loop. The value on top takes the place of all its rounds. */
YY_ATTRIBUTE_UNUSED
static inline void yyp_end_loop(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    const yyp_frame *yyframe = &yyp_self->yyframes[yyp_self->yycalls - 1];
    int yyto = yyframe->yybase + 1;
    YYP_LOCATED(YYLTYPE yyloc;)
    YYP_USE_PARAMETERS
    if (yyp_self->yyheight == yyto)
        return;
    YYP_LOCATED(YYLLOC_DEFAULT(yyloc, (yyp_self->yyls + yyto - 1),
                               (yyp_self->yyheight - yyto + 1));)
    YYP_LOCATED(yyp_self->yyls[yyto] = yyloc;)
    yyp_self->yyvs[yyto] = yyp_self->yyvs[yyp_self->yyheight];
    yyp_self->yykinds[yyto] = YYNTOKENS + yyp_operands[yyframe->yycall];
    yyp_self->yyheight = yyto;
}
