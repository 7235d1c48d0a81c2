    /* A syntax error. yyerrstatus counts the tokens to shift before another is reported. */
yyerrlab:
    yytoken = yychar == YYP_EMPTY ? HOLE(empty_kind) : YYTRANSLATE(yychar);
    if (yyerrstatus == 0) {
        yyp_place yyplace = yyssp;
        YY_USE(yyplace);
        ++yynerrs;
        HOLE(report)
    }
    YYP_LOCATED(yyerror_range[1] = yylloc;)
    if (yyerrstatus == 3) {
        /* Nothing was shifted since `error`: this token is of no use. */
        if (yychar == 0)
            YYABORT;
        if (yychar > 0) {
            YYP_DESTRUCT("Error: discarding", yytoken, &yylval, &yylloc);
            yychar = YYP_EMPTY;
        }
    }
    goto yyrecover;

yyerrorlab:
    if (0) /* Keeps the label in use, whatever the actions say. */
        YYERROR;
    ++yynerrs;
    YYPOPSTACK(yylen);
    yylen = 0;
    YYP_TRACE_STACK();

    /* Pops to a state that shifts `error`, and shifts it. */
yyrecover:
    yyerrstatus = 3;
    while (!YYP_HAS_ACTION(*yyssp, HOLE(error_kind)) || YYP_ACTION(*yyssp, HOLE(error_kind)) <= 0) {
        if (yyssp == yyss)
            YYABORT;
        YYP_LOCATED(yyerror_range[1] = *yylsp;)
        YYP_DESTRUCT("Error: popping", yystos[*yyssp], yyvsp, yylsp);
        YYPOPSTACK(1);
        YYP_TRACE_STACK();
    }
    YYP_LAC_FORGET("error recovery");
    yystate = YYP_ACTION(*yyssp, HOLE(error_kind));
    *++yyssp = YY_CAST(yy_state_t, yystate);
    *++yyvsp = yylval;
    YYP_LOCATED(yyerror_range[2] = yylloc; ++yylsp; YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);)
    YY_SYMBOL_PRINT("Shifting", HOLE(error_kind), yyvsp, yylsp);
    goto yyentered;
