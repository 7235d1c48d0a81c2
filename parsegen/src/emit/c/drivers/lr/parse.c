#include "steps.c" //~
//~ The parsing function: the table loop, the blocks of direct code, and recovery.
#if YYPUSH
/* What a push parser keeps between two tokens. */
struct yypstate {
    int yynerrs;
    int yyerrstatus;
    int yyunder_way;
    yy_state_t *yyssp;
    YYSTYPE *yyvsp;
    YYP_LOCATED(YYLTYPE *yylsp;)
    const yy_state_t *yylimit;
    YYPTRDIFF_T yystacksize;
    char *yyheap;
    yy_state_t *yyss;
    YYSTYPE *yyvs;
    YYP_LOCATED(YYLTYPE *yyls;)
    yy_state_t yyssa[YYINITDEPTH];
    YYSTYPE yyvsa[YYINITDEPTH];
    YYP_LOCATED(YYLTYPE yylsa[YYINITDEPTH];)
};

# define YYP_HEAP_OF(State) ((State)->yyheap)
# define YYP_PLACE_OF(State) ((State)->yyssp)

static void yyp_prepare(yypstate *yyps)
{
    yyps->yynerrs = yyps->yyerrstatus = yyps->yyunder_way = 0;
    yyps->yystacksize = YYINITDEPTH;
    yyps->yyheap = YY_NULLPTR;
    yyps->yylimit = yyps->yyssp = yyps->yyss = yyps->yyssa;
    yyps->yyvsp = yyps->yyvs = yyps->yyvsa;
    YYP_LOCATED(yyps->yylsp = yyps->yyls = yyps->yylsa;)
    yyps->yyss[0] = 0;
}

/* Only the tops of the stacks are worth copying for each token. */
# if YYPURE
#  define extern_nerrs (yyps->extern_nerrs)
# endif
# define yyerrstatus (yyps->yyerrstatus)
# define yystacksize (yyps->yystacksize)
# define yyheap (yyps->yyheap)
# define yyss (yyps->yyss)
# define yyvs (yyps->yyvs)
# define yyls (yyps->yyls)
#endif

#if YYPUSH //~
int yypush_parse(yypstate *yyps SAMPLE_PUSHED, int *count) //~
#else //~
HOLE(signature, int yyparse(int *count))
#endif //~
{
    YYP_LOOKAHEAD_VARIABLES
#if YYPUSH
    YYP_PUSHED_VARIABLES
    int yypushed_is_read = 0;
    yy_state_t *yyssp = yyps->yyssp;
    YYSTYPE *yyvsp = yyps->yyvsp;
    YYP_LOCATED(YYLTYPE *yylsp = yyps->yylsp;)
    const yy_state_t *yylimit = yyps->yylimit;
#else
    /* The stacks of states, values and locations: their first arrays, bottoms and tops. */
    yy_state_t yyssa[YYINITDEPTH];
    yy_state_t *yyss = yyssa;
    yy_state_t *yyssp = yyss;
    YYSTYPE yyvsa[YYINITDEPTH];
    YYSTYPE *yyvs = yyvsa;
    YYSTYPE *yyvsp = yyvs;
    YYP_LOCATED(YYLTYPE yylsa[YYINITDEPTH]; YYLTYPE *yyls = yylsa; YYLTYPE *yylsp = yyls;)
    YYPTRDIFF_T yystacksize = YYINITDEPTH;
    char *yyheap = YY_NULLPTR;
    /* A push from here on needs the table loop: the stack is nearly full, or recovery counts. */
    const yy_state_t *yylimit = yyss;
    int yyerrstatus = 0; /* The tokens to shift before another error is reported. */
# if YYPURE
    int yynerrs = 0;
# endif
#endif
    int yystate = 0;
    int yytoken = 0;    /* The kind of the lookahead. */
    int yykey;          /* What direct code knows of it. */
    int yyheld = 0;     /* Its code before an action, which may change it. */
    int yyn = 0;        /* The rule being reduced. */
    int yylen = 0;      /* The length of that rule. */
    YYPTRDIFF_T yyleft; /* Its left side, counted from the first nonterminal. */
    int yyresult;
    YYSTYPE yyval;
    YYP_LOCATED(YYLTYPE yyloc;)
    YYP_LOCATED(YYLTYPE yyrule_location;) /* @$ before the action. */
    YYP_LOCATED(YYLTYPE yyerror_range[3];) /* What `error` will span, as a right side of two. */
    YYP_LAC_VARIABLE

    yychar = YYP_EMPTY;
    YYP_FORGET_KEY();
    YY_USE(yykey);
#if YYPUSH
    YYP_LOCATED(if (!yypushed_loc) yypushed_loc = &yylloc;)
    if (yyps->yyunder_way)
        goto yyneed_token;
    yyps->yyunder_way = 1;
    yynerrs = 0;
#endif
    YYDPRINTF((stderr, "Starting parse\n"));
    *yyssp = 0;
    //~ hole initial_action
    //~ end
    *yyvsp = yylval;
    YYP_LOCATED(*yylsp = HOLE(first_location, yylloc);)

    /* The table loop. */
yyentered:
    YYDPRINTF((stderr, "Entering state %d\n", yystate));
    YYP_TRACE_STACK();
    if (YYP_RARELY(yyssp >= yylimit))
        goto yymake_room;
yydecide:
    if (yyp_action_bases[yystate] == YYP_NO_LOOKAHEAD)
        goto yydefault;
    if (yychar == YYP_EMPTY) {
#if YYPUSH
    yyneed_token:
        if (yypushed_is_read) {
            YYDPRINTF((stderr, "Return for a new token:\n"));
            yyresult = YYPUSH_MORE;
            goto yysuspend;
        }
        YYDPRINTF((stderr, "Reading a token\n"));
        yypushed_is_read = 1;
        yychar = yypushed_char;
        if (yypushed_val)
            yylval = *yypushed_val;
        YYP_LOCATED(yylloc = *yypushed_loc;)
        yystate = *yyssp;
#else
        YYDPRINTF((stderr, "Reading a token\n"));
        yychar = YYP_LEX();
#endif
        //~ hole enters_states
        if (!YYP_IS_ODD(yychar)) {
            yykey = YYP_KEY(yychar);
            //~ hole state_entrances
            //~ end
        }
        //~ end
    }
yyread:
    if (YYP_RARELY(!YYP_IN_RANGE(yychar) || yychar == YYP_ERROR_CODE) || YYP_TRACING)
        goto yyinspect_token;
    yytoken = YYP_KIND(yychar);
    yykey = YYP_KEY(yychar);
yylook_up:
    if (YYP_HAS_ACTION(yystate, yytoken)) {
        yyn = YYP_ACTION(yystate, yytoken);
        if (yyn > 0) {
            if (YYP_RARELY(yyerrstatus))
                --yyerrstatus;
            YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc);
            yystate = yyn;
            YYP_PUSH_TOKEN();
            goto yyentered;
        }
        if (YYP_RARELY(yyn == 0))
            goto yyerrlab;
        YYP_LAC_CHECK();
        yyn = -yyn;
        goto yytable_reduce;
    }
    YYP_LAC_CHECK();
yydefault:
    yyn = yyp_default_rules[yystate];
    if (YYP_RARELY(yyn <= 1)) {
        if (yyn == 0)
            goto yyerrlab;
        goto yyaccept;
    }
yytable_reduce:
    YYP_TRACE_REDUCTION();
    YYP_BEGIN_RULE(yyn, yyr2[yyn]);
    switch (yyn) {
    //~ hole actions
    case 2: goto yyaction_2;
    //~ end
    default:
        break;
    }
yyreduced:
    if (YYP_RARELY(yychar != yyheld)) {
        YYP_FORGET_KEY();
        YYP_LAC_FORGET("yychar change");
    }
    YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], &yyval, &yyloc);
    YYP_END_RULE(yylen);
    yyleft = yyr1[yyn] - YYNTOKENS;
yytable_goto:
    yystate = YY_CAST(int, yyp_goto(yyssp[-1], yyleft));
    *yyssp = YY_CAST(yy_state_t, yystate);
    goto yyentered;

    /* The ways from direct code into the loop. Each goes on from whatever is on the stack. */
yytable_action:
    yystate = *yyssp;
    goto yydecide;
yyresume: YYP_COLD_LABEL;
    YYP_FORGET_KEY();
    yystate = *yyssp;
    goto yydecide;
yyodd_token: YYP_COLD_LABEL;
    yystate = *yyssp;
    goto yyread;

//~ hole blocks
yyaction_2:
    { ++*count; }
    YYP_REDUCE(1);
    YYP_SKIP_RULES(2);
    *yyssp = 2;
    if (yychar == YYP_EMPTY)
        YYP_READ();
    if (yykey != 0) { goto yytable_action; }
    yystate = YYP_TARGET(1);
    YYP_SHIFT();
    goto yyaccept;
//~ end

yyinspect_token: YYP_COLD_LABEL;
    if (yychar <= 0) {
        yychar = 0;
        YYDPRINTF((stderr, "Now at end of input.\n"));
    } else if (yychar == YYP_ERROR_CODE) {
        yychar = YYERRCODE;
        YYP_LOCATED(yyerror_range[1] = yylloc;)
        goto yyrecover;
    } else {
        YY_SYMBOL_PRINT("Next token is", YYTRANSLATE(yychar), &yylval, &yylloc);
    }
    yytoken = YYTRANSLATE(yychar);
    YYP_FORGET_KEY();
    goto yylook_up;

    /* One slot is always kept free. This stands here, and not in a function, since yyoverflow and
       YYMALLOC may name the parameters. */
yymake_room:
    if (YYP_RARELY(yyssp - yyss >= yystacksize - 1)) {
        YYPTRDIFF_T yydepth = yyssp - yyss;
        yylen = 0;
#if defined yyoverflow
        {
            /* Copies, so that the variables themselves can stay in registers. */
            yy_state_t *yyss1 = yyss;
            YYSTYPE *yyvs1 = yyvs;
            YYP_LOCATED(YYLTYPE *yyls1 = yyls;)
            yyoverflow(YY_("memory exhausted"), &yyss1, YYP_USED(yyss), &yyvs1, YYP_USED(yyvs),
                       HOLE(overflow_locations, &yyls1, YYP_USED(yyls), )&yystacksize);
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
                goto yyout_of_memory;
            yyblock = YY_CAST(char *, YYMALLOC(yybytes));
            if (!yyblock)
                goto yyout_of_memory;
            YYP_MOVE(YYSTYPE, yyvs, yyblock);
            YYP_MOVE(yy_state_t, yyss, yyblock + yystates_at);
            YYP_LOCATED(YYP_MOVE(YYLTYPE, yyls, yyblock + yylocations_at);)
            if (yyheap)
                YYFREE(yyheap);
            yyheap = yyblock;
            yystacksize = yyroom;
        }
#else
        goto yyout_of_memory;
#endif
        yyssp = yyss + yydepth;
        yyvsp = yyvs + yydepth;
        YYP_LOCATED(yylsp = yyls + yydepth;)
        YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yystacksize)));
        if (yydepth >= yystacksize - 1)
            goto yyfail;
    }
    yylimit = yyerrstatus ? yyss : yyss + (yystacksize - 2);
    goto yydecide;

    /* A syntax error. */
yyerrlab:
    yylen = 0;
    yytoken = yychar == YYP_EMPTY ? YYP_EMPTY_KIND : YYTRANSLATE(yychar);
    if (yyerrstatus == 0) {
        yyp_place yyplace = yyssp;
        YY_USE(yyplace);
        ++yynerrs;
        YYP_REPORT();
    }
    YYP_LOCATED(yyerror_range[1] = yylloc;)
    if (yyerrstatus == 3) {
        /* Nothing was shifted since `error`: this token is of no use. */
        if (yychar == 0)
            goto yyfail;
        if (yychar > 0) {
            YYP_DESTRUCT("Error: discarding", yytoken, &yylval, &yylloc);
            yychar = YYP_EMPTY;
        }
    }
    goto yyrecover;

yyerrorlab:
    YYP_LOCATED(yyerror_range[1] = yyrule_location;)
    ++yynerrs;
    YYPOPSTACK(yylen);
    YYP_TRACE_STACK();

    /* Pops to a state that shifts `error`, and shifts it. */
yyrecover:
    yyerrstatus = 3;
    yylimit = yyss;
    YYP_FORGET_KEY();
    while (!YYP_HAS_ACTION(*yyssp, YYP_ERROR_KIND) || YYP_ACTION(*yyssp, YYP_ERROR_KIND) <= 0) {
        if (yyssp == yyss)
            goto yyfail;
        YYP_LOCATED(yyerror_range[1] = *yylsp;)
        YYP_DESTRUCT("Error: popping", yystos[*yyssp], yyvsp, yylsp);
        YYPOPSTACK(1);
        YYP_TRACE_STACK();
    }
    YYP_LAC_FORGET("error recovery");
    yystate = YYP_ACTION(*yyssp, YYP_ERROR_KIND);
    *++yyssp = YY_CAST(yy_state_t, yystate);
    *++yyvsp = yylval;
    YYP_LOCATED(yyerror_range[2] = yylloc; ++yylsp; YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);)
    YY_SYMBOL_PRINT("Shifting", YYP_ERROR_KIND, yyvsp, yylsp);
    goto yyentered;

    /* The ends of a parse. An action that ends it answers for its own right side, of yylen symbols. */
yyaccept:
    yylen = 0;
yyacceptlab:
    yyresult = 0;
    goto yyreturnlab;
yyfail:
    yylen = 0;
yyabortlab:
    yyresult = 1;
    goto yyreturnlab;
yyout_of_memory:
    yylen = 0;
yyexhaustedlab:
    YYP_COMPLAIN(YY_("memory exhausted"));
    yyresult = 2;
yyreturnlab:
    if (yychar != YYP_EMPTY)
        YYP_DESTRUCT("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
    YYPOPSTACK(yylen);
    YYP_TRACE_STACK();
    while (yyssp != yyss) {
        YYP_DESTRUCT("Cleanup: popping", yystos[*yyssp], yyvsp, yylsp);
        YYPOPSTACK(1);
    }
    YY_USE(yynerrs);
#if YYPUSH
    yyerrstatus = yyps->yyunder_way = 0;
yysuspend:
    yyps->yyssp = yyssp;
    yyps->yyvsp = yyvsp;
    YYP_LOCATED(yyps->yylsp = yylsp;)
    yyps->yylimit = yylimit;
#else
    if (yyheap)
        YYFREE(yyheap);
#endif
    YYP_KEEP_LABEL(yyreduced);
    YYP_KEEP_LABEL(yytable_goto);
    YYP_KEEP_LABEL(yytable_action);
    YYP_KEEP_LABEL(yyresume);
    YYP_KEEP_LABEL(yyodd_token);
    YYP_KEEP_LABEL(yyerrorlab);
    YYP_KEEP_LABEL(yyacceptlab);
    YYP_KEEP_LABEL(yyabortlab);
    YYP_KEEP_LABEL(yyout_of_memory);
    YYP_KEEP_LABEL(yyexhaustedlab);
    return yyresult;
}

#if YYPUSH
# if YYPURE
#  undef extern_nerrs
# endif
# undef yyerrstatus
# undef yystacksize
# undef yyheap
# undef yyss
# undef yyvs
# undef yyls
#endif
