#ifndef SAMPLE_CLASS //~
#include "steps.c" //~
#endif //~
//~ The parsing function of a GLR parser: the table loop and direct code of an LR parser, what a
//~ split asks of it, and recovery.
/* What actions may say. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define YYBACKUP(Token, Value) \
    do { \
        YYMX_COMPLAIN(YY_("syntax error: cannot back up")); \
        YYERROR; \
    } while (0)

#define YYMX_DEPTH YY_CAST(int, yyssp - yyglr->yystates)
#define YYMX_STORE_TOP() (yyglr->yytop = YYMX_DEPTH)
#define YYMX_KIND_OF_CHAR (yychar == YYMX_EMPTY ? YYMX_EMPTY_KIND : YYTRANSLATE(yychar))
#define YYMX_TELL_LOOKAHEAD() (yyglr->yycode = yychar, yyglr->yykind = YYMX_KIND_OF_CHAR)

/* Whether the action at hand is a predicate of one of several stacks, or was deferred. */
#define YYMX_IS_SPLIT YYMX_RARELY(yyacts_in_split)

/* Reads a token unless there is one. */
#define YYMX_FETCH() \
    do { \
        if (yychar == YYMX_EMPTY) { \
            YYDPRINTF((stderr, "Reading a token\n")); \
            yychar = YYMX_LEX(); \
        } \
        YYMX_INSPECT(); \
    } while (0)
#define YYMX_INSPECT() \
    do { \
        if (yychar <= 0) { \
            yychar = 0; \
            YYDPRINTF((stderr, "Now at end of input.\n")); \
        } else { \
            YYMX_TRACE_CELL("Next token is", YYTRANSLATE(yychar), yyglr->yyahead, 0); \
        } \
    } while (0)

/* For the table loop, which also serves parsers that show their stack and correct the lookahead. */
#define YYMX_TRACE_STACK() ((void) 0)
#define YYMX_LAC_CHECK() ((void) 0)
#define YYMX_LAC_FORGET(Cause) ((void) 0)
#if API_DEBUG
# define YYMX_TRACE_REDUCTION() \
    do { \
        if (YYMX_TRACING && yyaction > YYMX_ACCEPT_RULE) { \
            YYMX_STORE_TOP(); \
            yymx_trace_reduction(yyglr, YY_CAST(int, yyaction) YYMX_MORE_ARGUMENTS); \
        } \
    } while (0)
#else
# define YYMX_TRACE_REDUCTION() ((void) 0)
#endif

//~ hole direct_steps
#include "../lr/direct.c"
//~ end

HOLE(signature, int yymx_parse_goal(yymx_goal *yygoal, int *count))
{
    YYMX_LOOKAHEAD_VARIABLES
    YYMX_GLR_VARIABLES
    yy_state_t *yyssp;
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
    int yyacts_in_split = 0;
    int yyis_stuck = 0;  /* Whether a syntax error waits for the deferred actions. */
    yymx_request yyrequest;
    int yyresult;
    YYMX_LOCATED(YYLTYPE yyrule_location;) /* @$ before the action. */
    YYMX_RANGE_VARIABLE                    /* What `error` will span. */

    YYMX_PREPARE();
    yyglr->yytop = -1;
    yynerrs = 0;
    yychar = YYMX_EMPTY;
    YYDPRINTF((stderr, "Starting parse\n"));
    if (!yymx_reserve_slots(yyglr, 1)) {
        yyresult = 2;
        goto yyreturnlab;
    }
    yyglr->yystates[yyglr->yytop = 0] = 0;
    YYMX_COUNTED(yyglr->yyends[0] = 0;)
    YYMX_LOAD_TOP();
    //~ hole initial_action
    //~ end
    YYMX_FILL_CELL(YYMX_EMPTY_KIND, 0);
    YYMX_WITH_GOAL(yychar = yygoal->yyselector; --yyglr->yyposition;)

    /* The plain stack has changed out of the table loop's sight. */
yygo_on: YYMX_COLD_LABEL;
    YYMX_LOAD_TOP();
    YYMX_FORGET_KEY();
    yylimit = yyerrstatus ? yyglr->yystates : yyglr->yystates + (yyglr->yystack_room - 2);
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
        YYMX_LOCATED(YYMX_RANGE(1) = yylloc;)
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
    yylimit = yyerrstatus ? yyglr->yystates : yyglr->yystates + (yyglr->yystack_room - 2);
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
    YYMX_LOCATED(YYMX_RANGE(1) = yylloc;)
    if (yyerrstatus == 0) {
        const yymx_progress yyplace = yyssp;
        const int yytoken = YYMX_KIND_OF_CHAR;
        YY_USE(yyplace);
        YY_USE(yytoken);
        yylen = 0;
        YYMX_REPORT();
        ++yynerrs;
    }
    goto yyrecover;

yyerrorlab: YYMX_COLD_LABEL;
    YYMX_ABANDON_RULE();
    YYMX_STORE_TOP();
    YYMX_LOCATED(YYMX_RANGE(1) = yyrule_location;)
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
            YYMX_LOCATED(if (!YYMX_HOLDS_VALUE(yynode)) YYMX_LOCATION(yyglr->yycells, yynode) = yyrule_location;)
        }
        yymx_break_off(yyglr, 1 YYMX_MORE_ARGUMENTS);
        yychar = yyglr->yycode;
        while (yyerrstatus != 3 && yyglr->yylowest != YYMX_NONE
               && !yymx_after_error(YYMX_NODE(yyglr->yyhighest).yystate)) {
            YYMX_LOCATED(YYMX_RANGE(1) = YYMX_LOCATION(yyglr->yycells, yyglr->yyhighest);)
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
                YYMX_LOCATED(YYMX_RANGE(1) = YYMX_LOCATION(yyglr->yystack, yyglr->yytop); YYMX_RANGE(2) = yylloc;)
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
        YYMX_LOCATED(YYMX_RANGE(1) = YYMX_LOCATION(yyglr->yystack, yyglr->yytop);)
        yymx_discard_top(yyglr, "Error: popping" YYMX_MORE_ARGUMENTS);
    }
    if (!yymx_reserve_slots(yyglr, 1))
        goto yyout_of_memory;
    YYMX_FILL_CELL(YYMX_ERROR_KIND, yyglr->yytop + 1);
    yyglr->yystates[++yyglr->yytop] = YY_CAST(yy_state_t, yyn);
    YYMX_COUNTED(yyglr->yyends[yyglr->yytop] = yyglr->yyends[yyglr->yytop - 1];)
    YYMX_LOCATED(YYMX_RANGE(2) = yylloc;)
    YYMX_LOCATED(YYLLOC_DEFAULT(YYMX_LOCATION(yyglr->yystack, yyglr->yytop), yyerror_range, 2);)
    YYMX_TRACE_CELL("Shifting", YYMX_ERROR_KIND, yyglr->yystack, yyglr->yytop);
    goto yygo_on;

    /* The ends of a parse. An action that ends it answers for its own right side. */
yyacceptlab:
    yyresult = 0;
    goto yyended_by_action;
yyabortlab:
    yyresult = 1;
    goto yyended_by_action;
yyexhaustedlab:
    yyresult = 2;
yyended_by_action:
    YYMX_ABANDON_RULE();
    YYMX_STORE_TOP();
    goto yyreturnlab;
yyaccept:
    YYMX_STORE_TOP();
    //~ hole last_value
    if (yygoal->yyvalue) {
        *yygoal->yyvalue = YYMX_VALUE(yyglr->yystack, 2);
        yyglr->yytop = 0;
    }
    //~ end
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
    YY_USE(yynerrs);
    YYMX_WITH_GOAL(yygoal->yyerrors = yynerrs;)
    YYMX_KEEP_LABEL(yyerrorlab);
    YYMX_KEEP_LABEL(yyacceptlab);
    YYMX_KEEP_LABEL(yyabortlab);
    YYMX_KEEP_LABEL(yyexhaustedlab);
    return yyresult;
}
