#include "steps.c" //~
//~ The parsing function of a GLR parser: the table loop and direct code of an LR parser, what a
//~ split asks of it, and recovery.
//~ hole direct_steps
#include "../lr/direct.c"
//~ end

#ifdef SAMPLE_CLASS //~
static int yymx_parse(yymx_parser &yyparser, int *count) //~
#else //~
HOLE(signature, int yymx_parse_goal(yymx_goal *yymx_aim, int *count))
#endif //~
{
    YYMX_LOOKAHEAD_VARIABLES
    static yymx_glr yyunused;
    yymx_glr yymx_self[1];
    /* The tops of the plain stack. */
    yy_state_t *yyssp;
    yymx_stored *yyvsp;
    YYMX_LOCATED(yymx_location *yylsp;)
    /* A push from here on needs the table loop: the stack is nearly full, or recovery counts. */
    const yy_state_t *yymx_limit;
#if YYPURE
    int yynerrs;
#endif
    int yyerrstatus = 0; /* The tokens to shift before another error is reported. */
    yymx_number yymx_top = 0; /* The state on top, or the one to push. Direct code leaves it stale. */
    yymx_number yymx_key;     /* The lookahead, as choices see it. */
    yymx_number yymx_row, yymx_entry, yymx_action; /* From the tables. */
    int yymx_held = 0;      /* The code of the lookahead before an action, which may change it. */
    int yyn = 0, yylen = 0; /* The rule at hand, and its length. */
    int yymx_is_acting = 0, yymx_acts_in_split = 0;
    int yymx_is_stuck = 0;  /* Whether a syntax error waits for the deferred actions. */
    yymx_request yymx_asked;
    int yyresult;
    yymx_stored yyval;
    YYMX_LOCATED(yymx_location yyloc;)
    YYMX_LOCATED(yymx_location yymx_rule_location;)  /* @$ before the action. */
    YYMX_LOCATED(yymx_location yyerror_range[3];) /* What `error` will span, as a right side of two. */

    *yymx_self = yyunused;
    yymx_self->yyahead.yyvalues = &yylval;
    YYMX_LOCATED(yymx_self->yyahead.yylocations = &yylloc;)
#ifdef SAMPLE_CLASS //~
    //~ hole in_class
    yymx_self->yyhost = &yyparser;
    const yymx_releaser<yymx_glr, yymx_release> yymx_releasing = {yymx_self};
    //~ end
#endif //~
    yymx_self->yymx_top = -1;
#if !YYPURE
    {
        /* As in Bison's GLR parsers, the globals keep nothing of an earlier parse. */
        YYMX_LOCATED(static yymx_location yyfirst YYMX_AT_FIRST_COLUMN;)
        YYMX_LOCATED(yylloc = yyfirst;)
        yylval = yymx_no_value;
    }
#endif
    yynerrs = 0;
    yychar = YYMX_EMPTY;
    YYDPRINTF((stderr, "Starting parse\n"));
    if (!yymx_reserve_slots(yymx_self, 2)) {
        YYMX_COMPLAIN(YY_("memory exhausted"));
        yymx_release(yymx_self);
        return 2;
    }
    yymx_self->yystates[yymx_self->yymx_top = 0] = 0;
    YYMX_COUNTED(yymx_self->yyends[0] = 0;)
    YYMX_LOAD_TOP();
    //~ hole initial_action
    //~ end
    YYMX_FILL(*yyvsp, YYMX_EMPTY_KIND);
    YYMX_LOCATED(*yylsp = yylloc;)
    YYMX_WITH_GOAL(yychar = yymx_aim->yyselector; --yymx_self->yyposition;)
#ifdef SAMPLE_CLASS //~
//~ hole in_class

#if YY_EXCEPTIONS
yymx_caught:
    try {
    if (yymx_is_acting)
        YYERROR;
#endif
//~ end
#endif //~

    /* The plain stack has changed out of the table loop's sight. */
yymx_go_on: YYMX_COLD_LABEL;
    YYMX_LOAD_TOP();
    YYMX_FORGET_KEY();
    yymx_top = YYMX_STATE(*yyssp);

//~ hole table_loop
    YYMX_KEEP_LABEL(yymx_reduced_in_split);
#include "../lr/loop.inc"
//~ end

    /* A code out of range or the error code, or any token while the trace is on. */
yymx_inspect_token: YYMX_COLD_LABEL;
    yymx_row = yymx_rows[*yyssp];
    YYMX_INSPECT();
    if (yychar == YYMX_ERROR_CODE) {
        YYMX_STORE_TOP();
        YYMX_LOCATED(yyerror_range[1] = yylloc;)
        goto yyerrlab1;
    }
    yymx_key = YYMX_KEY(YYMX_IN_RANGE(yychar) ? yychar : YYERRCODE);
    goto yymx_table_token;

    /* One slot is always kept free. */
yymx_make_room: YYMX_COLD_LABEL;
    YYMX_STORE_TOP();
    if (!yymx_reserve_slots(yymx_self, 1))
        goto yymx_out_of_memory;
    YYMX_LOAD_TOP();
    goto yymx_table_state;

yymx_no_rule:
    YYMX_STORE_TOP();
    if (yymx_action == YYMX_ACCEPT_RULE)
        goto yymx_accept;
    YYMX_TELL_LOOKAHEAD();
    if (yychar == YYMX_EMPTY || !yymx_split_list(*yyssp, yymx_self->yykind))
        goto yyerrlab;

    /* A conflict. From here until yymx_go_on, the functions above parse, and ask for what they cannot do. */
    if (!yymx_begin_split(yymx_self))
        goto yymx_out_of_memory;
    yymx_is_stuck = 0;
yymx_advancing:
    yymx_asked = yymx_advance(yymx_self YYMX_MORE_ARGUMENTS);
yymx_serve:
    yychar = yymx_self->yycode;
    switch (yymx_asked) {
    case YYMX_READ_TOKEN:
        YYMX_FETCH();
        YYMX_TELL_LOOKAHEAD();
        goto yymx_advancing;
    case YYMX_RUN_ACTION:
        YYMX_LOAD_TOP();
        yymx_acts_in_split = 1;
        yymx_action = YY_CAST(yymx_number, yymx_self->yyrule);
        goto yymx_table_reduce;
    case YYMX_RESOLVE:
    case YYMX_STUCK:
        yymx_is_stuck = yymx_asked == YYMX_STUCK;
        yymx_begin_resolving(yymx_self);
        yymx_asked = yymx_resolve(yymx_self YYMX_MORE_ARGUMENTS);
        goto yymx_serve;
    case YYMX_GO_ON:
        if (yymx_is_stuck)
            goto yyerrlab;
        goto yymx_go_on;
    case YYMX_AMBIGUOUS:
#if YYPURE
        YYMX_LOCATED(yymx_rule_location = yylloc; yylloc = YYMX_LOCATION(yymx_self->yycells, yymx_self->yyambiguous);)
#endif
        YYMX_COMPLAIN(YY_("syntax is ambiguous"));
#if YYPURE
        YYMX_LOCATED(yylloc = yymx_rule_location;)
#endif
        goto yymx_fail;
    case YYMX_EXHAUSTED:
    default:
        goto yymx_out_of_memory;
    }

yymx_reduced_in_split:
    YYPOPSTACK(yylen - 1);
    YYMX_STORE_TOP();
    yymx_acts_in_split = 0;
    YYMX_TRACE_CELL("-> $$ =", yyr1[yyn], yymx_self->yystack, yymx_self->yymx_top);
    if (yymx_self->yyresolving) {
        yymx_take_value(yymx_self);
        yymx_asked = yymx_resolve(yymx_self YYMX_MORE_ARGUMENTS);
        goto yymx_serve;
    }
    YYMX_TELL_LOOKAHEAD();
    yymx_pass_test(yymx_self);
    goto yymx_advancing;

    /* A syntax error. From here on, the top of the plain stack is that of yymx_self. */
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
    goto yyerrlab1;

yyerrorlab: YYMX_COLD_LABEL;
    YYMX_ABANDON_RULE();
    yyerrok;
    YYMX_LOCATED(yyerror_range[1] = yymx_rule_location;)
    if (yymx_acts_in_split) {
        int yynode;
        yymx_acts_in_split = 0;
        if (!yymx_self->yyresolving) {
            YYMX_TELL_LOOKAHEAD();
            yymx_fail_test(yymx_self);
            goto yymx_advancing;
        }
        /* The nodes that have no location yet get that of the error. */
        for (yynode = yymx_self->yylowest; yynode != YYMX_NONE; yynode = YYMX_NODE(yynode).yyabove) {
            YYMX_LOCATED(if (!YYMX_HOLDS_VALUE(yynode))
                             YYMX_LOCATION(yymx_self->yycells, yynode) = yymx_rule_location;)
        }
        yymx_break_off(yymx_self, 1 YYMX_MORE_ARGUMENTS);
        yychar = yymx_self->yycode;
        while (yymx_self->yylowest != YYMX_NONE && !yymx_after_error(YYMX_NODE(yymx_self->yyhighest).yystate)) {
            YYMX_LOCATED(yyerror_range[1] = YYMX_LOCATION(yymx_self->yycells, yymx_self->yyhighest);)
            yymx_discard_highest(yymx_self, "Error: popping" YYMX_MORE_ARGUMENTS);
        }
        if (!yymx_flatten(yymx_self YYMX_MORE_ARGUMENTS))
            goto yymx_out_of_memory;
    }

yyerrlab1: YYMX_COLD_LABEL;
    if (yyerrstatus == 3) {
        /* Nothing was shifted since `error`, which takes in tokens until the state has a use for one. */
        const int yystate = yymx_self->yystates[yymx_self->yymx_top];
        do {
            if (yychar == 0)
                goto yymx_fail;
            if (yychar != YYMX_EMPTY) {
                YYMX_LOCATED(yyerror_range[1] = YYMX_LOCATION(yymx_self->yystack, yymx_self->yymx_top);)
                YYMX_LOCATED(yyerror_range[2] = yylloc;)
                YYMX_LOCATED(YYLLOC_DEFAULT(YYMX_LOCATION(yymx_self->yystack, yymx_self->yymx_top), yyerror_range, 2);)
                YYMX_DISCARD_CELL("Error: discarding", YYTRANSLATE(yychar), yymx_self->yyahead, 0);
                yychar = YYMX_EMPTY;
            }
            YYMX_FETCH();
        } while (YYMX_READS(yymx_rows[yystate])
                 && !yymx_own_action(yystate, YYTRANSLATE(yychar), YYMX_DEFAULT_OF(yystate)));
        goto yymx_go_on;
    }
    /* Pops to a state that shifts `error`, and shifts it. */
    yyerrstatus = 3;
    while ((yyn = yymx_after_error(yymx_self->yystates[yymx_self->yymx_top])) == 0) {
        if (yymx_self->yymx_top == 0)
            goto yymx_fail;
        YYMX_LOCATED(yyerror_range[1] = YYMX_LOCATION(yymx_self->yystack, yymx_self->yymx_top);)
        yymx_discard_top(yymx_self, "Error: popping" YYMX_MORE_ARGUMENTS);
    }
    if (!yymx_reserve_slots(yymx_self, 1))
        goto yymx_out_of_memory;
    yymx_self->yystates[++yymx_self->yymx_top] = YY_CAST(yy_state_t, yyn);
    YYMX_FILL(YYMX_VALUE(yymx_self->yystack, yymx_self->yymx_top), YYMX_ERROR_KIND);
    YYMX_COUNTED(yymx_self->yyends[yymx_self->yymx_top] = yymx_self->yyends[yymx_self->yymx_top - 1];)
    YYMX_LOCATED(yyerror_range[2] = yylloc;)
    YYMX_LOCATED(YYLLOC_DEFAULT(YYMX_LOCATION(yymx_self->yystack, yymx_self->yymx_top), yyerror_range, 2);)
    YYMX_TRACE_CELL("Shifting", YYMX_ERROR_KIND, yymx_self->yystack, yymx_self->yymx_top);
    goto yymx_go_on;

    /* The ends of a parse. An action that ends it answers for its own right side. */
yyacceptlab:
    YYMX_KEEP_LABEL(yyerrorlab);
    YYMX_KEEP_LABEL(yyacceptlab);
    YYMX_KEEP_LABEL(yyabortlab);
    YYMX_KEEP_LABEL(yyexhaustedlab);
    yyresult = 0;
    goto yymx_ended_by_action;
yyabortlab:
    yyresult = 1;
    goto yymx_ended_by_action;
yyexhaustedlab:
    yyresult = 2;
yymx_ended_by_action:
    YYMX_ABANDON_RULE();
    goto yyreturnlab;
yymx_accept:
    YYMX_STORE_TOP();
#ifndef SAMPLE_CLASS //~
    //~ hole last_value
    if (yymx_aim->yyvalue) {
        *yymx_aim->yyvalue = YYMX_VALUE(yymx_self->yystack, 2);
        yymx_self->yymx_top = 0;
    }
    //~ end
#endif //~
    yyresult = 0;
    goto yyreturnlab;
yymx_fail:
    yyresult = 1;
    goto yyreturnlab;
yymx_out_of_memory:
    yyresult = 2;
yyreturnlab:
    if (yymx_self->yynode_count > 0) {
        if (!yymx_self->yyresolving)
            YYMX_TELL_LOOKAHEAD();
        yymx_break_off(yymx_self, yymx_acts_in_split YYMX_MORE_ARGUMENTS);
        yychar = yymx_self->yycode;
    }
    if (yyresult == 2)
        YYMX_COMPLAIN(YY_("memory exhausted"));
    if (yychar != YYMX_EMPTY)
        YYMX_DISCARD_CELL("Cleanup: discarding lookahead", YYTRANSLATE(yychar), yymx_self->yyahead, 0);
    yymx_wind_up(yymx_self YYMX_MORE_ARGUMENTS);
#ifdef SAMPLE_CLASS //~
//~ hole in_class
#if YY_EXCEPTIONS
    } catch (const syntax_error &yyexc) {
        if (!yymx_is_acting)
            throw;
        YYDPRINTF((stderr, "Caught exception: %s\n", yyexc.what()));
        yyparser.error(yyexc);
        goto yymx_caught;
    }
#endif
//~ end
#endif //~
    YY_USE(yynerrs);
    YY_USE(yymx_is_acting);
    YYMX_WITH_GOAL(yymx_aim->yyerrors = yynerrs;)
    return yyresult;
}
