//~ The middle of a parsing function: the table loop, the actions and the blocks of direct code.
//~ It is entered at `yyentered` with the state on top in yytop, and leaves for labels that the
//~ function around it has: yymake_room, yyinspect_token, yyno_rule and yyaccept. The lookahead is
//~ `yychar` in C and `yyla` in a class, so the three steps that handle it are written for each.
    /* The table loop. A state that is entered by a shift has its own copy of the first steps, whose
       branches a processor then predicts apart. */
yyentered:
    YYDPRINTF((stderr, "Entering state %d\n", YY_CAST(int, yytop)));
    YYMX_TRACE_STACK();
    if (YYMX_RARELY(yyssp >= yylimit))
        goto yymake_room;
yytable_state:
    yyrow = yymx_rows[yytop];
    if (!YYMX_READS(yyrow))
        goto yydefault;
yytable_reading_state:
    if (!YYMX_LACKS_KEY && !YYMX_TRACING)
        goto yytable_token;
yyneed_token:
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR //~
//~ hole in_c
#if YYPUSH
    if (yychar == YYMX_EMPTY) {
        if (YYMX_MOSTLY(!yyps->yynew)) {
            YYDPRINTF((stderr, "Return for a new token:\n"));
            yyresult = YYPUSH_MORE;
            goto yysuspend;
        }
        yyps->yynew = 0;
    yytake_token:
        YYDPRINTF((stderr, "Reading a token\n"));
        yychar = yypushed_char;
        if (yypushed_val)
            yylval = *yypushed_val;
        YYMX_LOCATED(yylloc = *yypushed_loc;)
    }
    yyrow = yymx_rows[*yyssp];
#else
    if (yychar == YYMX_EMPTY) {
        YYDPRINTF((stderr, "Reading a token\n"));
        yychar = YYMX_LEX();
    }
#endif
    if (YYMX_IS_ODD(yychar))
        goto yyinspect_token;
    yykey = YYMX_KEY(yychar);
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
yytable_token:
    yyentry = YYMX_ENTRY(YYMX_BASE(yyrow), YYMX_KIND_OF_KEY);
    if (YYMX_COLUMN(yyentry) != YYMX_KIND_OF_KEY) {
        YYMX_LAC_CHECK();
        goto yydefault;
    }
yytable_action_found:
    yyaction = YYMX_ACTION(yyentry);
    if (yyaction <= YYMX_LAST_RULE) {
        if (yyaction != 0)
            YYMX_LAC_CHECK();
        goto yytable_reduce;
    }
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR //~
//~ hole in_c
    YY_SYMBOL_PRINT("Shifting", YYMX_KIND_OF_KEY, &yylval, &yylloc);
    yytop = yyaction - YYMX_LAST_RULE;
    YYMX_PUSH_TOKEN();
//~ end
#else //~
//~ hole in_class
    YYMX_TRACE_SYMBOL("Shifting", yykey, yyla);
    yytop = yyaction - YYMX_LAST_RULE;
    YYMX_PUSH_TOKEN(YYMX_TYPE_OF_TOKEN(yyla.kind_));
//~ end
#endif //~
    if (YYMX_RARELY(yyssp >= yylimit || yyerrstatus) || YYMX_TRACING)
        goto yycount_shift;
yytable_shifted:
    yyrow = yymx_rows[yytop];
    if (YYMX_READS(yyrow))
        goto yyneed_token;
yydefault:
    yyaction = YYMX_DEFAULT_RULE(yyrow);
yytable_reduce:
    YYMX_TRACE_REDUCTION();
    //~ hole begins_rules
    if (YYMX_RARELY(yyaction <= 1))
        goto yyno_rule;
    YYMX_BEGIN_RULE(YY_CAST(int, yyaction), yyr2[yyaction]);
    //~ end
    switch (yyaction) {
    //~ hole rules
    case 2: /* value: NUMBER */
        YYMX_BEGIN_RULE(2, 1);
        { ++*count; }
        YYMX_END_RULE(1);
        goto yyend_0;
    //~ end
    default:
        HOLE(other_rules, break;)
    }
    //~ hole ends_rules
    YYMX_END_RULE(yylen);
    //~ end
yyreduced:
    //~ hole leaves_if_split
    //~ end
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR //~
//~ hole in_c
    if (YYMX_RARELY(yychar != yyheld)) {
        YYMX_FORGET_KEY();
        YYMX_LAC_FORGET("yychar change");
    }
    YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], yyvsp + 1 - yylen, yylsp + 1 - yylen);
    YYPOPSTACK(yylen - 1);
//~ end
#else //~
//~ hole in_class
    if (YYMX_RARELY(yyla.kind_ != yyheld))
        YYMX_FORGET_KEY();
//~ end
#endif //~
    yyrow = yymx_gotos[yyn];
yytable_goto:
    yytop = yymx_goto(yyrow, YYMX_STATE(yyssp[-1]));
    *yyssp = YY_CAST(yy_state_t, yytop);
    goto yyentered;
yytable_goto_found:
    yytop = YYMX_ACTION(yyentry) - YYMX_LAST_RULE;
    *yyssp = YY_CAST(yy_state_t, yytop);
    goto yytable_state;

yycount_shift: YYMX_COLD_LABEL;
    if (yyerrstatus)
        --yyerrstatus;
    goto yyentered;

    /* Takes the step that direct code has begun and cannot finish. */
yytable_retry: YYMX_COLD_LABEL;
    yyrow = yymx_rows[*yyssp];
    goto yytable_token;

    /* After YYBACKUP. */
yyresume: YYMX_COLD_LABEL;
    YYMX_FORGET_KEY();
    yytop = YYMX_STATE(*yyssp);
    YYMX_KEEP_LABEL(yyreduced);
    YYMX_KEEP_LABEL(yytable_goto);
    YYMX_KEEP_LABEL(yytable_reading_state);
    YYMX_KEEP_LABEL(yytable_action_found);
    YYMX_KEEP_LABEL(yytable_shifted);
    YYMX_KEEP_LABEL(yytable_goto_found);
    YYMX_KEEP_LABEL(yytable_retry);
    YYMX_KEEP_LABEL(yyresume);
    goto yytable_state;

//~ hole blocks
yyend_0: /* value */
    YYMX_REDUCE(1);
    YYMX_SKIP_RULES(2);
    *yyssp = 2;
    if (YYMX_LACKS_KEY)
        YYMX_READ();
    if (yykey != 0) { yyrow = 4; goto yytable_token; }
    yytop = YYMX_TARGET(1);
#if !defined SAMPLE_CLASS || defined SAMPLE_GLR
    YYMX_SHIFT();
#endif
    goto yyaccept;
//~ end
