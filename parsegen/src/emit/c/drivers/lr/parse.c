/* What actions may say. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYP_EMPTY)
#define YYBACKUP(Token, Value) \
    do { \
        if (yychar != YYP_EMPTY) { \
            YYP_COMPLAIN(YY_("syntax error: cannot back up")); \
            YYERROR; \
        } \
        yychar = (Token); \
        yylval = (Value); \
        YYPOPSTACK(yylen); \
        YYP_LAC_FORGET("YYBACKUP"); \
        goto yyresume; \
    } while (0)

#define YYPOPSTACK(Count) \
    do { \
        yyssp -= (Count); \
        yyvsp -= (Count); \
        YYP_LOCATED(yylsp -= (Count);) \
    } while (0)

/* Gives $$ and @$ the values that an action finds in them. */
#define YYP_BEGIN_RULE(Rule, Length) \
    do { \
        yyn = (Rule); \
        yylen = (Length); \
        yyheld = yychar; \
        yyval = yyvsp[1 - yylen]; \
        YYP_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen); yyerror_range[1] = yyloc;) \
    } while (0)

/* Puts them in the place of the right side. The state of their slot is still to be stored. */
#define YYP_END_RULE() \
    do { \
        YYPOPSTACK(yylen - 1); \
        yylen = 0; \
        *yyvsp = yyval; \
        YYP_LOCATED(*yylsp = yyloc;) \
    } while (0)

/* Pushes yystate with the lookahead, which is then used up. */
#define YYP_PUSH_TOKEN() \
    do { \
        *++yyssp = YY_CAST(yy_state_t, yystate); \
        *++yyvsp = yylval; \
        YYP_LOCATED(*++yylsp = yylloc;) \
        yychar = YYP_EMPTY; \
        YYP_LAC_FORGET("shift"); \
    } while (0)

HOLE(direct_macros)

HOLE(signature)
{
    HOLE(lookahead_variables)
    HOLE(progress_variables)
    yy_state_t *yyssp = yyss + yydepth;
    YYSTYPE *yyvsp = yyvs + yydepth;
    YYP_LOCATED(YYLTYPE *yylsp = yyls + yydepth;)

    int yystate = 0;
    int yytoken = 0; /* The kind of the lookahead. */
    int yyheld = 0;  /* Its code before an action, which may change it. */
    int yyn = 0;     /* The rule being reduced. */
    int yylen = 0;   /* How many symbols on the stack belong to its action. */
    int yyresult;
    YYSTYPE yyval;
    YYP_LOCATED(YYLTYPE yyloc;)
    YYP_LOCATED(YYLTYPE yyerror_range[3];) /* What `error` will span, as a right side of two. */
    HOLE(engine_variables)
    YYP_LAC_VARIABLE

    yychar = YYP_EMPTY;
    HOLE(continue_parse)
    YYDPRINTF((stderr, "Starting parse\n"));
    *yyssp = 0;
    HOLE(initial_action)
    *yyvsp = yylval;
    YYP_LOCATED(*yylsp = HOLE(first_location);)

yyentered:
    YYDPRINTF((stderr, "Entering state %d\n", yystate));
    YYP_TRACE_STACK();
    /* One slot is always kept free. */
    if (YYP_RARELY(yyssp - yyss >= yystacksize - 1)) {
        HOLE(grow)
    }

yydecide:
    if (yyp_action_bases[yystate] == YYP_NO_LOOKAHEAD) {
        if (yystate == YYFINAL)
            YYACCEPT;
        goto yydefault;
    }
    if (yychar == YYP_EMPTY) {
        HOLE(read)
    }

yyread:
    if (0) /* Keeps the label in use without direct code. */
        goto yyread;
    if (YYP_RARELY(yychar <= 0)) {
        yychar = 0;
        YYDPRINTF((stderr, "Now at end of input.\n"));
    } else if (YYP_RARELY(yychar == YYP_ERROR_CODE)) {
        yychar = YYERRCODE;
        YYP_LOCATED(yyerror_range[1] = yylloc;)
        goto yyrecover;
    } else {
        YY_SYMBOL_PRINT("Next token is", YYTRANSLATE(yychar), &yylval, &yylloc);
    }
    yytoken = YYTRANSLATE(yychar);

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
        if (yyn == 0)
            goto yyerrlab;
        YYP_LAC_CHECK();
        yyn = -yyn;
        goto yyreduce;
    }
    YYP_LAC_CHECK();

yydefault:
    yyn = yyp_default_rules[yystate];
    if (yyn == 0)
        goto yyerrlab;

yyreduce:
    YYP_TRACE_REDUCTION();
HOLE(reduce)

    if (yychar != yyheld)
        YYP_LAC_FORGET("yychar change");
    YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], &yyval, &yyloc);
    YYP_END_RULE();
    yystate = yyp_goto(yyssp[-1], yyn);
    *yyssp = YY_CAST(yy_state_t, yystate);
    goto yyentered;

    /* Goes on from whatever is on the stack. */
yyresume: YYP_COLD_LABEL;
    if (0) /* Keeps the label in use, whatever the actions say. */
        goto yyresume;
    yylen = 0;
    yystate = *yyssp;
    goto yydecide;

HOLE(recover)

yyacceptlab:
    yyresult = 0;
    goto yyreturnlab;
yyabortlab:
    yyresult = 1;
    goto yyreturnlab;
yyexhaustedlab:
    if (0) /* Keeps the label in use under yyoverflow. */
        YYNOMEM;
    YYP_COMPLAIN(YY_("memory exhausted"));
    yyresult = 2;
yyreturnlab:
    if (yychar != YYP_EMPTY)
        YYP_DESTRUCT("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
    /* An action that ends the parse answers for its own right side. */
    YYPOPSTACK(yylen);
    YYP_TRACE_STACK();
    while (yyssp != yyss) {
        YYP_DESTRUCT("Cleanup: popping", yystos[*yyssp], yyvsp, yylsp);
        YYPOPSTACK(1);
    }
HOLE(finish)
    YY_USE(yynerrs);
    return yyresult;
}
