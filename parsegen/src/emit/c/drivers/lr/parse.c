#include "direct.c" //~
//~ The parsing function: its variables, the growth of its stacks, and recovery.
#if YYPUSH
/* What a push parser keeps between two tokens. */
struct yypstate {
    int yynerrs;
    int yyerrstatus;
    int yynew; /* 1 before a parse has taken its first token, 2 after its end, and else 0. */
    YYMX_WITH_GOAL(yymx_goal yymx_aim;)
    yy_state_t *yyssp;
    YYSTYPE *yyvsp;
    YYMX_LOCATED(YYLTYPE *yylsp;)
    const yy_state_t *yymx_limit;
    YYPTRDIFF_T yystacksize;
    char *yymx_heap;
    yy_state_t *yyss;
    YYSTYPE *yyvs;
    YYMX_LOCATED(YYLTYPE *yyls;)
    yy_state_t yyssa[YYINITDEPTH];
    YYSTYPE yyvsa[YYINITDEPTH];
    YYMX_LOCATED(YYLTYPE yylsa[YYINITDEPTH];)
};

# define YYMX_GOAL_OF(State) ((State)->yymx_aim)
# define YYMX_HEAP_OF(State) ((State)->yymx_heap)
# define YYMX_PLACE_OF(State) ((State)->yyssp)

static void yymx_prepare(yypstate *yyps)
{
    yyps->yynerrs = yyps->yyerrstatus = 0;
    yyps->yynew = 1;
    yyps->yystacksize = YYINITDEPTH;
    yyps->yymx_heap = YY_NULLPTR;
    yyps->yymx_limit = yyps->yyssp = yyps->yyss = yyps->yyssa;
    yyps->yyvsp = yyps->yyvs = yyps->yyvsa;
    YYMX_LOCATED(yyps->yylsp = yyps->yyls = yyps->yylsa;)
    yyps->yyss[0] = 0;
}

/* Only the tops of the stacks are worth copying for each token. */
# if YYPURE
#  define extern_nerrs (yyps->extern_nerrs)
# endif
# define yyerrstatus (yyps->yyerrstatus)
# define yymx_limit (yyps->yymx_limit)
# define yystacksize (yyps->yystacksize)
# define yymx_heap (yyps->yymx_heap)
# define yyss (yyps->yyss)
# define yyvs (yyps->yyvs)
# define yyls (yyps->yyls)
#endif

#if YYPUSH //~
int yypush_parse(yypstate *yyps SAMPLE_PUSHED, int *count) //~
#else //~
HOLE(signature, int yymx_parse_goal(yymx_goal *yymx_aim, int *count))
#endif //~
{
    YYMX_LOOKAHEAD_VARIABLES
#if YYPUSH
    YYMX_PUSHED_VARIABLES
    YYMX_WITH_GOAL(yymx_goal *yymx_aim = &yyps->yymx_aim;)
    yy_state_t *yyssp = yyps->yyssp;
    YYSTYPE *yyvsp = yyps->yyvsp;
    YYMX_LOCATED(YYLTYPE *yylsp = yyps->yylsp;)
#else
    /* The stacks of states, values and locations: their first arrays, bottoms and tops. */
    yy_state_t yyssa[YYINITDEPTH];
    yy_state_t *yyss = yyssa;
    yy_state_t *yyssp = yyss;
    YYSTYPE yyvsa[YYINITDEPTH];
    YYSTYPE *yyvs = yyvsa;
    YYSTYPE *yyvsp = yyvs;
    YYMX_LOCATED(YYLTYPE yylsa[YYINITDEPTH]; YYLTYPE *yyls = yylsa; YYLTYPE *yylsp = yyls;)
    YYPTRDIFF_T yystacksize = YYINITDEPTH;
    char *yymx_heap = YY_NULLPTR;
    /* A push from here on needs the table loop: the stack is nearly full, or recovery counts. */
    const yy_state_t *yymx_limit = yyss + (YYINITDEPTH > 2 ? YYINITDEPTH - 2 : 0);
    int yyerrstatus = 0; /* The tokens to shift before another error is reported. */
# if YYPURE
    int yynerrs = 0;
# endif
#endif
    yymx_number yymx_top = 0; /* The state on top, or the one to push. Direct code leaves it stale. */
    yymx_number yymx_key;     /* The lookahead, as choices see it. */
    yymx_number yymx_row, yymx_entry, yymx_action; /* From the tables. */
    int yymx_held = 0;     /* The code of the lookahead before an action, which may change it. */
    /* Bison's names for the state, the kind, the rule and its length. Actions may read them. */
    int yystate = 0, yytoken = 0, yyn = 0, yylen = 0;
    int yyresult;
    YYSTYPE yyval;
    YYMX_LOCATED(YYLTYPE yyloc;)
    YYMX_LOCATED(YYLTYPE yymx_rule_location;) /* @$ before the action. */
    YYMX_LOCATED(YYLTYPE yyerror_range[3];) /* What `error` will span, as a right side of two. */
    YYMX_LAC_VARIABLE
    YYMX_MESSAGE_BUFFER

    YY_USE(yystate);
    YY_USE(yyr1);
    YY_USE(yyr2);
#if YYPUSH
    YYMX_LOCATED(if (!yypushed_loc) yypushed_loc = &yylloc;)
    if (YYMX_MOSTLY(!yyps->yynew))
        goto yymx_take_token;
    yynerrs = 0;
#endif
    yychar = YYMX_EMPTY;
    YYMX_FORGET_KEY();
    YYDPRINTF((stderr, "Starting parse\n"));
    *yyssp = 0;
    //~ hole initial_action
    //~ end
    YYMX_WITH_GOAL(yychar = yymx_aim->yyselector;)
    *yyvsp = yylval;
    YYMX_LOCATED(*yylsp = HOLE(first_location, yylloc);)

//~ hole table_loop
#include "loop.inc"
//~ end

    /* A code out of range or the error code, or any token while the trace is on. */
yymx_inspect_token: YYMX_COLD_LABEL;
    yymx_row = yymx_rows[*yyssp];
    if (yychar <= 0) {
        yychar = 0;
        YYDPRINTF((stderr, "Now at end of input.\n"));
    } else if (yychar == YYMX_ERROR_CODE) {
        yychar = YYERRCODE;
        YYMX_LOCATED(yyerror_range[1] = yylloc;)
        goto yyerrlab1;
    } else {
        YY_SYMBOL_PRINT("Next token is", YYTRANSLATE(yychar), &yylval, &yylloc);
    }
    yymx_key = YYMX_KEY(YYMX_IN_RANGE(yychar) ? yychar : YYERRCODE);
    goto yymx_table_token;

    /* One slot is always kept free. This stands here, and not in a function, since yyoverflow and
       YYMALLOC may name the parameters. */
yymx_make_room: YYMX_COLD_LABEL;
    if (YYMX_RARELY(yyssp - yyss >= yystacksize - 1)) {
        YYPTRDIFF_T yydepth = yyssp - yyss;
        yylen = 0;
#if defined yyoverflow
        {
            /* Copies, so that the variables themselves can stay in registers. */
            yy_state_t *yyss1 = yyss;
            YYSTYPE *yyvs1 = yyvs;
            YYMX_LOCATED(YYLTYPE *yyls1 = yyls;)
            yyoverflow(YY_("memory exhausted"), &yyss1, YYMX_USED(yyss), &yyvs1, YYMX_USED(yyvs),
                       HOLE(overflow_locations, &yyls1, YYMX_USED(yyls), )&yystacksize);
            yyss = yyss1;
            yyvs = yyvs1;
            YYMX_LOCATED(yyls = yyls1;)
        }
#elif YYMX_STACKS_CAN_MOVE
        {
            /* One block holds the values, the states and the locations. */
            YYPTRDIFF_T yyroom = yystacksize < YYMAXDEPTH / 2 ? 2 * yystacksize : YYMAXDEPTH;
            YYSIZE_T yyslots = YY_CAST(YYSIZE_T, yyroom);
            YYSIZE_T yystates_at = YYMX_ALIGN(yyslots * sizeof *yyvs, sizeof *yyss);
            YYSIZE_T yybytes = yystates_at + yyslots * sizeof *yyss;
            YYMX_LOCATED(YYSIZE_T yylocations_at = YYMX_ALIGN(yybytes, sizeof *yyls);)
            char *yyblock;
            YYMX_LOCATED(yybytes = yylocations_at + yyslots * sizeof *yyls;)
            if (yyroom <= yystacksize)
                goto yymx_out_of_memory;
            yyblock = YY_CAST(char *, YYMALLOC(yybytes));
            if (!yyblock)
                goto yymx_out_of_memory;
            YYMX_MOVE(YYSTYPE, yyvs, yyblock);
            YYMX_MOVE(yy_state_t, yyss, yyblock + yystates_at);
            YYMX_LOCATED(YYMX_MOVE(YYLTYPE, yyls, yyblock + yylocations_at);)
            if (yymx_heap)
                YYFREE(yymx_heap);
            yymx_heap = yyblock;
            yystacksize = yyroom;
        }
#else
        goto yymx_out_of_memory;
#endif
        yyssp = yyss + yydepth;
        yyvsp = yyvs + yydepth;
        YYMX_LOCATED(yylsp = yyls + yydepth;)
        YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yystacksize)));
        if (yydepth >= yystacksize - 1)
            goto yymx_fail;
    }
    yymx_limit = yyerrstatus ? yyss : yyss + (yystacksize - 2);
    goto yymx_table_state;

yymx_no_rule:
    if (yymx_action == 1)
        goto yymx_accept;

    /* A syntax error. */
yyerrlab: YYMX_COLD_LABEL;
    yystate = *yyssp;
    yylen = 0;
    yytoken = yychar == YYMX_EMPTY ? YYMX_EMPTY_KIND : YYTRANSLATE(yychar);
    if (yyerrstatus == 0) {
        yymx_progress yyplace = yyssp;
        YY_USE(yyplace);
        ++yynerrs;
        YYMX_REPORT();
    }
    YYMX_LOCATED(yyerror_range[1] = yylloc;)
    if (yyerrstatus == 3) {
        /* Nothing was shifted since `error`: this token is of no use. */
        if (yychar == 0)
            goto yymx_fail;
        if (yychar > 0) {
            YYMX_DESTRUCT("Error: discarding", yytoken, &yylval, &yylloc);
            yychar = YYMX_EMPTY;
        }
    }
    goto yyerrlab1;

yyerrorlab:
    YYMX_LOCATED(yyerror_range[1] = yymx_rule_location;)
    ++yynerrs;
    YYPOPSTACK(yylen);
    YYMX_TRACE_STACK();

    /* Pops to a state that shifts `error`, and shifts it. */
yyerrlab1: YYMX_COLD_LABEL;
    yyerrstatus = 3;
    yymx_limit = yyss;
    YYMX_FORGET_KEY();
    while ((yymx_action = yymx_listed(yymx_rows[*yyssp], YYMX_ERROR_KIND)) <= YYMX_LAST_RULE) {
        if (yyssp == yyss)
            goto yymx_fail;
        YYMX_LOCATED(yyerror_range[1] = *yylsp;)
        YYMX_DESTRUCT("Error: popping", yystos[*yyssp], yyvsp, yylsp);
        YYPOPSTACK(1);
        YYMX_TRACE_STACK();
    }
    YYMX_LAC_FORGET("error recovery");
    yymx_top = yymx_action - YYMX_LAST_RULE;
    *++yyssp = YY_CAST(yy_state_t, yymx_top);
    *++yyvsp = yylval;
    YYMX_LOCATED(yyerror_range[2] = yylloc; ++yylsp; YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);)
    YY_SYMBOL_PRINT("Shifting", YYMX_ERROR_KIND, yyvsp, yylsp);
    goto yymx_entered;

    /* The ends of a parse. An action that ends it answers for its own right side, of yylen symbols. */
yymx_accept:
    yylen = 0;
    YYMX_WITH_GOAL(if (yymx_aim->yyvalue) { *yymx_aim->yyvalue = yyvs[2]; yylen = 3; })
yyacceptlab:
    yyresult = 0;
    goto yyreturnlab;
yymx_fail:
    yylen = 0;
yyabortlab:
    yyresult = 1;
    goto yyreturnlab;
yymx_out_of_memory:
    yylen = 0;
yyexhaustedlab:
    YYMX_COMPLAIN(YY_("memory exhausted"));
    yyresult = 2;
yyreturnlab:
    if (yychar != YYMX_EMPTY)
        YYMX_DESTRUCT("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
    YYPOPSTACK(yylen);
    YYMX_TRACE_STACK();
    while (yyssp != yyss) {
        YYMX_DESTRUCT("Cleanup: popping", yystos[*yyssp], yyvsp, yylsp);
        YYPOPSTACK(1);
    }
    YY_USE(yynerrs);
    YYMX_WITH_GOAL(yymx_aim->yyerrors = yynerrs;)
#if YYPUSH
    yyerrstatus = 0;
    yyps->yynew = 2;
yymx_suspend:
    yyps->yyssp = yyssp;
    yyps->yyvsp = yyvsp;
    YYMX_LOCATED(yyps->yylsp = yylsp;)
#else
    if (yymx_heap)
        YYFREE(yymx_heap);
#endif
    YYMX_KEEP_LABEL(yyerrlab);
    YYMX_KEEP_LABEL(yyerrorlab);
    YYMX_KEEP_LABEL(yyacceptlab);
    YYMX_KEEP_LABEL(yyabortlab);
    YYMX_KEEP_LABEL(yymx_out_of_memory);
    YYMX_KEEP_LABEL(yyexhaustedlab);
    return yyresult;
}

#if YYPUSH
# if YYPURE
#  undef extern_nerrs
# endif
# undef yyerrstatus
# undef yymx_limit
# undef yystacksize
# undef yymx_heap
# undef yyss
# undef yyvs
# undef yyls
#endif
