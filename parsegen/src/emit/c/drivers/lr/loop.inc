//~ The middle of a parsing function: the table loop, the actions and the blocks of direct code.
//~ It is entered at `yymx_entered` with the state on top in yymx_top, and leaves for labels that the
//~ function around it has: yymx_make_room, yymx_inspect_token, yymx_no_rule and yymx_accept. The lookahead is
//~ `yychar` in C and `yyla` in a class, so the three steps that handle it are written for each.
    /* The table loop. A state that is entered by a shift has its own copy of the first steps, whose
       branches a processor then predicts apart. */
yymx_entered:
    YYDPRINTF((stderr, "Entering state %d\n", YY_CAST(int, yymx_top)));
    YYMX_TRACE_STACK();
    if (YYMX_RARELY(yyssp >= yymx_limit))
        goto yymx_make_room;
yymx_table_state:
    yymx_row = yymx_rows[yymx_top];
    if (!YYMX_READS(yymx_row))
        goto yydefault;
yymx_table_reading_state:
    if (!YYMX_LACKS_KEY && !YYMX_TRACING)
        goto yymx_table_token;
yymx_need_token:
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR //~
//~ hole in_c
#if YYPUSH
    if (yychar == YYMX_EMPTY) {
        if (YYMX_MOSTLY(!yyps->yynew)) {
            YYDPRINTF((stderr, "Return for a new token:\n"));
            yyresult = YYPUSH_MORE;
            goto yymx_suspend;
        }
        yyps->yynew = 0;
    yymx_take_token:
        YYDPRINTF((stderr, "Reading a token\n"));
        yychar = yypushed_char;
        if (yypushed_val)
            yylval = *yypushed_val;
        YYMX_LOCATED(yylloc = *yypushed_loc;)
    }
    yymx_row = yymx_rows[*yyssp];
#else
    if (yychar == YYMX_EMPTY) {
        YYDPRINTF((stderr, "Reading a token\n"));
        yychar = YYMX_LEX();
    }
#endif
    if (YYMX_IS_ODD(yychar))
        goto yymx_inspect_token;
    yymx_key = YYMX_KEY(yychar);
//~ end
#else //~
//~ hole in_class
    if (yyla.empty())
        YYDPRINTF((stderr, "Reading a token\n"));
    YYMX_READ();
//~ end
#endif //~
    //~ hole state_entrances
    //~ end
yymx_table_token:
    yymx_entry = YYMX_ENTRY(YYMX_BASE(yymx_row), YYMX_KIND_OF_KEY);
    if (YYMX_COLUMN(yymx_entry) != YYMX_KIND_OF_KEY) {
        YYMX_LAC_CHECK();
        goto yydefault;
    }
yymx_table_action_found:
    yymx_action = YYMX_ACTION(yymx_entry);
    if (yymx_action <= YYMX_LAST_RULE) {
        if (yymx_action != 0)
            YYMX_LAC_CHECK();
        goto yymx_table_reduce;
    }
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR //~
//~ hole in_c
    YY_SYMBOL_PRINT("Shifting", YYMX_KIND_OF_KEY, &yylval, &yylloc);
    yymx_top = yymx_action - YYMX_LAST_RULE;
    YYMX_PUSH_TOKEN();
//~ end
#else //~
//~ hole in_class
    YYMX_TRACE_SYMBOL("Shifting", yymx_key, yyla);
    yymx_top = yymx_action - YYMX_LAST_RULE;
    YYMX_PUSH_TOKEN(YYMX_TYPE_OF_TOKEN(yyla.kind_));
//~ end
#endif //~
    if (YYMX_RARELY(yyssp >= yymx_limit || yyerrstatus) || YYMX_TRACING)
        goto yymx_count_shift;
yymx_table_shifted:
    yymx_row = yymx_rows[yymx_top];
    if (YYMX_READS(yymx_row))
        goto yymx_need_token;
yydefault:
    yymx_action = YYMX_DEFAULT_RULE(yymx_row);
yymx_table_reduce:
    YYMX_TRACE_REDUCTION();
    //~ hole begins_rules
    if (YYMX_RARELY(yymx_action <= 1))
        goto yymx_no_rule;
    YYMX_BEGIN_RULE(YY_CAST(int, yymx_action), yyr2[yymx_action]);
    //~ end
    switch (yymx_action) {
    //~ hole rules
    case 2: /* value: NUMBER */
        YYMX_BEGIN_RULE(2, 1);
        { ++*count; }
        YYMX_END_RULE(1);
        goto yymx_end_0;
    //~ end
    default:
        HOLE(other_rules, break;)
    }
    //~ hole ends_rules
    YYMX_END_RULE(yylen);
    //~ end
yymx_reduced:
    //~ hole leaves_if_split
    //~ end
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR //~
//~ hole in_c
    if (YYMX_RARELY(yychar != yymx_held)) {
        YYMX_FORGET_KEY();
        YYMX_LAC_FORGET("yychar change");
    }
    YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], yyvsp + 1 - yylen, yylsp + 1 - yylen);
    YYPOPSTACK(yylen - 1);
//~ end
#else //~
//~ hole in_class
    if (YYMX_RARELY(yyla.kind_ != yymx_held))
        YYMX_FORGET_KEY();
//~ end
#endif //~
    yymx_row = yymx_gotos[yyn];
yymx_table_goto:
    yymx_top = yymx_goto(yymx_row, YYMX_STATE(yyssp[-1]));
    *yyssp = YY_CAST(yy_state_t, yymx_top);
    goto yymx_entered;
yymx_table_goto_found:
    yymx_top = YYMX_ACTION(yymx_entry) - YYMX_LAST_RULE;
    *yyssp = YY_CAST(yy_state_t, yymx_top);
    goto yymx_table_state;

yymx_count_shift: YYMX_COLD_LABEL;
    if (yyerrstatus)
        --yyerrstatus;
    goto yymx_entered;

    /* Takes the step that direct code has begun and cannot finish. */
yymx_table_retry: YYMX_COLD_LABEL;
    yymx_row = yymx_rows[*yyssp];
    goto yymx_table_token;

    /* After YYBACKUP. */
yymx_resume: YYMX_COLD_LABEL;
    YYMX_FORGET_KEY();
    yymx_top = YYMX_STATE(*yyssp);
    YYMX_KEEP_LABEL(yymx_reduced);
    YYMX_KEEP_LABEL(yymx_table_goto);
    YYMX_KEEP_LABEL(yymx_table_reading_state);
    YYMX_KEEP_LABEL(yymx_table_action_found);
    YYMX_KEEP_LABEL(yymx_table_shifted);
    YYMX_KEEP_LABEL(yymx_table_goto_found);
    YYMX_KEEP_LABEL(yymx_table_retry);
    YYMX_KEEP_LABEL(yymx_resume);
    goto yymx_table_state;

//~ hole blocks
yymx_end_0: /* value */
    YYMX_REDUCE(1);
    YYMX_SKIP_RULES(2);
    *yyssp = 2;
    if (YYMX_LACKS_KEY)
        YYMX_READ();
    if (yymx_key != 0) { yymx_row = 4; goto yymx_table_token; }
    yymx_top = YYMX_TARGET(1);
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR
    YYMX_SHIFT();
#endif
    goto yymx_accept;
//~ end
