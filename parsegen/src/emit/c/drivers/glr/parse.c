#include "steps.c" //~
//~ The parsing function of a GLR parser: the table loop and direct code of an LR parser, what a
//~ split asks of it, and recovery.
//~ hole direct_steps
#include "../lr/direct.c"
//~ end

#ifdef SAMPLE_CLASS //~
static int yymx_parse(yymx_parser &yyparser, int *count) //~
#else //~
HOLE(signature, int yymx_parse_goal(yymx_goal *yygoal, int *count))
#endif //~
{
    YYMX_LOOKAHEAD_VARIABLES
    static yymx_glr yyunused;
    yymx_glr yyglr[1];
    /* The tops of the plain stack. */
    yy_state_t *yyssp;
    yymx_stored *yyvsp;
    YYMX_LOCATED(yymx_location *yylsp;)
    /* A push from here on needs the table loop: the stack is nearly full, or recovery counts. */
    const yy_state_t *yylimit;
#if YYPURE
    int yynerrs;
#endif
    int yyerrstatus = 0; /* The tokens to shift before another error is reported. */
    yymx_number yytop = 0; /* The state on top, or the one to push. Direct code leaves it stale. */
    yymx_number yykey;     /* The lookahead, as choices see it. */
    yymx_number yyrow, yyentry, yyaction; /* From the tables. */
    int yyheld = 0;      /* The code of the lookahead before an action, which may change it. */
    int yyn = 0, yylen = 0; /* The rule at hand, and its length. */
    int yyis_acting = 0, yyacts_in_split = 0;
    int yyis_stuck = 0;  /* Whether a syntax error waits for the deferred actions. */
    yymx_request yyrequest;
    int yyresult;
    yymx_stored yyval;
    YYMX_LOCATED(yymx_location yyloc;)
    YYMX_LOCATED(yymx_location yyrule_location;)  /* @$ before the action. */
    YYMX_LOCATED(yymx_location yyerror_range[3];) /* What `error` will span, as a right side of two. */

    *yyglr = yyunused;
    yyglr->yyahead.yyvalues = &yylval;
    YYMX_LOCATED(yyglr->yyahead.yylocations = &yylloc;)
#ifdef SAMPLE_CLASS //~
    //~ hole in_class
    yyglr->yyhost = &yyparser;
    const yymx_releaser<yymx_glr, yymx_release> yyreleaser = {yyglr};
    //~ end
#endif //~
    yyglr->yytop = -1;
    yynerrs = 0;
    yychar = YYMX_EMPTY;
    YYDPRINTF((stderr, "Starting parse\n"));
    if (!yymx_reserve_slots(yyglr, 2)) {
        YYMX_COMPLAIN(YY_("memory exhausted"));
        yymx_release(yyglr);
        return 2;
    }
    yyglr->yystates[yyglr->yytop = 0] = 0;
    YYMX_COUNTED(yyglr->yyends[0] = 0;)
    YYMX_LOAD_TOP();
    //~ hole initial_action
    //~ end
    YYMX_FILL(*yyvsp, YYMX_EMPTY_KIND);
    YYMX_LOCATED(*yylsp = yylloc;)
    YYMX_WITH_GOAL(yychar = yygoal->yyselector; --yyglr->yyposition;)
#ifdef SAMPLE_CLASS //~
//~ hole in_class

#if YY_EXCEPTIONS
yycaught:
    try {
    if (yyis_acting)
        YYERROR;
#endif
//~ end
#endif //~

    /* The plain stack has changed out of the table loop's sight. */
yygo_on: YYMX_COLD_LABEL;
    YYMX_LOAD_TOP();
    YYMX_FORGET_KEY();
    yytop = YYMX_STATE(*yyssp);

//~ hole table_loop
    YYMX_KEEP_LABEL(yyreduced_in_split);
#include "../lr/loop.inc"
//~ end

    /* A code out of range or the error code, or any token while the trace is on. */
yyinspect_token: YYMX_COLD_LABEL;
    yyrow = yymx_rows[*yyssp];
    YYMX_INSPECT();
    if (yychar == YYMX_ERROR_CODE) {
        YYMX_STORE_TOP();
        YYMX_LOCATED(yyerror_range[1] = yylloc;)
        goto yyrecover;
    }
    yykey = YYMX_KEY(YYMX_IN_RANGE(yychar) ? yychar : YYERRCODE);
    goto yytable_token;

    /* One slot is always kept free. */
yymake_room: YYMX_COLD_LABEL;
    YYMX_STORE_TOP();
    if (!yymx_reserve_slots(yyglr, 1))
        goto yyout_of_memory;
    YYMX_LOAD_TOP();
    goto yytable_state;

yyno_rule:
    YYMX_STORE_TOP();
    if (yyaction == YYMX_ACCEPT_RULE)
        goto yyaccept;
    YYMX_TELL_LOOKAHEAD();
    if (yychar == YYMX_EMPTY || !yymx_split_list(*yyssp, yyglr->yykind))
        goto yyerrlab;

    /* A conflict. From here until yygo_on, the functions above parse, and ask for what they cannot do. */
    if (!yymx_begin_split(yyglr))
        goto yyout_of_memory;
    yyis_stuck = 0;
yyadvance:
    yyrequest = yymx_advance(yyglr YYMX_MORE_ARGUMENTS);
yyserve:
    yychar = yyglr->yycode;
    switch (yyrequest) {
    case YYMX_READ_TOKEN:
        YYMX_FETCH();
        YYMX_TELL_LOOKAHEAD();
        goto yyadvance;
    case YYMX_RUN_ACTION:
        YYMX_LOAD_TOP();
        yyacts_in_split = 1;
        yyaction = YY_CAST(yymx_number, yyglr->yyrule);
        goto yytable_reduce;
    case YYMX_RESOLVE:
    case YYMX_STUCK:
        yyis_stuck = yyrequest == YYMX_STUCK;
        yymx_begin_resolving(yyglr);
        yyrequest = yymx_resolve(yyglr YYMX_MORE_ARGUMENTS);
        goto yyserve;
    case YYMX_GO_ON:
        if (yyis_stuck)
            goto yyerrlab;
        goto yygo_on;
    case YYMX_AMBIGUOUS:
#if YYPURE
        YYMX_LOCATED(yyrule_location = yylloc; yylloc = YYMX_LOCATION(yyglr->yycells, yyglr->yyambiguous);)
#endif
        YYMX_COMPLAIN(YY_("syntax is ambiguous"));
#if YYPURE
        YYMX_LOCATED(yylloc = yyrule_location;)
#endif
        goto yyfail;
    case YYMX_EXHAUSTED:
    default:
        goto yyout_of_memory;
    }

yyreduced_in_split:
    YYPOPSTACK(yylen - 1);
    YYMX_STORE_TOP();
    yyacts_in_split = 0;
    YYMX_TRACE_CELL("-> $$ =", yyr1[yyn], yyglr->yystack, yyglr->yytop);
    if (yyglr->yyresolving) {
        yymx_take_value(yyglr);
        yyrequest = yymx_resolve(yyglr YYMX_MORE_ARGUMENTS);
        goto yyserve;
    }
    YYMX_TELL_LOOKAHEAD();
    yymx_pass_test(yyglr);
    goto yyadvance;

    /* A syntax error. From here on, the top of the plain stack is that of yyglr. */
yyerrlab: YYMX_COLD_LABEL;
    YYMX_LOAD_TOP();
    YYMX_LOCATED(yyerror_range[1] = yylloc;)
    if (yyerrstatus == 0) {
        const yymx_progress yyplace = yyssp;
#ifndef SAMPLE_CLASS //~
        //~ hole in_c
        const int yytoken = YYMX_KIND_OF_CHAR;
        YYMX_MESSAGE_BUFFER
        YY_USE(yytoken);
        //~ end
#endif //~
        YY_USE(yyplace);
        yylen = 0;
        YYMX_REPORT();
        ++yynerrs;
    }
    goto yyrecover;

yyerrorlab: YYMX_COLD_LABEL;
    YYMX_ABANDON_RULE();
    yyerrok;
    YYMX_LOCATED(yyerror_range[1] = yyrule_location;)
    if (yyacts_in_split) {
        int yynode;
        yyacts_in_split = 0;
        if (!yyglr->yyresolving) {
            YYMX_TELL_LOOKAHEAD();
            yymx_fail_test(yyglr);
            goto yyadvance;
        }
        /* The nodes that have no location yet get that of the error. */
        for (yynode = yyglr->yylowest; yynode != YYMX_NONE; yynode = YYMX_NODE(yynode).yyabove) {
            YYMX_LOCATED(if (!YYMX_HOLDS_VALUE(yynode))
                             YYMX_LOCATION(yyglr->yycells, yynode) = yyrule_location;)
        }
        yymx_break_off(yyglr, 1 YYMX_MORE_ARGUMENTS);
        yychar = yyglr->yycode;
        while (yyglr->yylowest != YYMX_NONE && !yymx_after_error(YYMX_NODE(yyglr->yyhighest).yystate)) {
            YYMX_LOCATED(yyerror_range[1] = YYMX_LOCATION(yyglr->yycells, yyglr->yyhighest);)
            yymx_discard_highest(yyglr, "Error: popping" YYMX_MORE_ARGUMENTS);
        }
        if (!yymx_flatten(yyglr YYMX_MORE_ARGUMENTS))
            goto yyout_of_memory;
    }

yyrecover: YYMX_COLD_LABEL;
    if (yyerrstatus == 3) {
        /* Nothing was shifted since `error`, which takes in tokens until the state has a use for one. */
        const int yystate = yyglr->yystates[yyglr->yytop];
        do {
            if (yychar == 0)
                goto yyfail;
            if (yychar != YYMX_EMPTY) {
                YYMX_LOCATED(yyerror_range[1] = YYMX_LOCATION(yyglr->yystack, yyglr->yytop);)
                YYMX_LOCATED(yyerror_range[2] = yylloc;)
                YYMX_LOCATED(YYLLOC_DEFAULT(YYMX_LOCATION(yyglr->yystack, yyglr->yytop), yyerror_range, 2);)
                YYMX_DISCARD_CELL("Error: discarding", YYTRANSLATE(yychar), yyglr->yyahead, 0);
                yychar = YYMX_EMPTY;
            }
            YYMX_FETCH();
        } while (YYMX_READS(yymx_rows[yystate])
                 && !yymx_own_action(yystate, YYTRANSLATE(yychar), YYMX_DEFAULT_OF(yystate)));
        goto yygo_on;
    }
    /* Pops to a state that shifts `error`, and shifts it. */
    yyerrstatus = 3;
    while ((yyn = yymx_after_error(yyglr->yystates[yyglr->yytop])) == 0) {
        if (yyglr->yytop == 0)
            goto yyfail;
        YYMX_LOCATED(yyerror_range[1] = YYMX_LOCATION(yyglr->yystack, yyglr->yytop);)
        yymx_discard_top(yyglr, "Error: popping" YYMX_MORE_ARGUMENTS);
    }
    if (!yymx_reserve_slots(yyglr, 1))
        goto yyout_of_memory;
    yyglr->yystates[++yyglr->yytop] = YY_CAST(yy_state_t, yyn);
    YYMX_FILL(YYMX_VALUE(yyglr->yystack, yyglr->yytop), YYMX_ERROR_KIND);
    YYMX_COUNTED(yyglr->yyends[yyglr->yytop] = yyglr->yyends[yyglr->yytop - 1];)
    YYMX_LOCATED(yyerror_range[2] = yylloc;)
    YYMX_LOCATED(YYLLOC_DEFAULT(YYMX_LOCATION(yyglr->yystack, yyglr->yytop), yyerror_range, 2);)
    YYMX_TRACE_CELL("Shifting", YYMX_ERROR_KIND, yyglr->yystack, yyglr->yytop);
    goto yygo_on;

    /* The ends of a parse. An action that ends it answers for its own right side. */
yyacceptlab:
    YYMX_KEEP_LABEL(yyerrorlab);
    YYMX_KEEP_LABEL(yyacceptlab);
    YYMX_KEEP_LABEL(yyabortlab);
    YYMX_KEEP_LABEL(yyexhaustedlab);
    yyresult = 0;
    goto yyended_by_action;
yyabortlab:
    yyresult = 1;
    goto yyended_by_action;
yyexhaustedlab:
    yyresult = 2;
yyended_by_action:
    YYMX_ABANDON_RULE();
    goto yyreturnlab;
yyaccept:
    YYMX_STORE_TOP();
#ifndef SAMPLE_CLASS //~
    //~ hole last_value
    if (yygoal->yyvalue) {
        *yygoal->yyvalue = YYMX_VALUE(yyglr->yystack, 2);
        yyglr->yytop = 0;
    }
    //~ end
#endif //~
    yyresult = 0;
    goto yyreturnlab;
yyfail:
    yyresult = 1;
    goto yyreturnlab;
yyout_of_memory:
    yyresult = 2;
yyreturnlab:
    if (yyglr->yynode_count > 0) {
        if (!yyglr->yyresolving)
            YYMX_TELL_LOOKAHEAD();
        yymx_break_off(yyglr, yyacts_in_split YYMX_MORE_ARGUMENTS);
        yychar = yyglr->yycode;
    }
    if (yyresult == 2)
        YYMX_COMPLAIN(YY_("memory exhausted"));
    if (yychar != YYMX_EMPTY)
        YYMX_DISCARD_CELL("Cleanup: discarding lookahead", YYTRANSLATE(yychar), yyglr->yyahead, 0);
    yymx_wind_up(yyglr YYMX_MORE_ARGUMENTS);
#ifdef SAMPLE_CLASS //~
//~ hole in_class
#if YY_EXCEPTIONS
    } catch (const syntax_error &yyexc) {
        if (!yyis_acting)
            throw;
        YYDPRINTF((stderr, "Caught exception: %s\n", yyexc.what()));
        yyparser.error(yyexc);
        goto yycaught;
    }
#endif
//~ end
#endif //~
    YY_USE(yynerrs);
    YY_USE(yyis_acting);
    YYMX_WITH_GOAL(yygoal->yyerrors = yynerrs;)
    return yyresult;
}
