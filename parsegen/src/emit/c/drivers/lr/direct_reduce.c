    /* During recovery the limit stops every shift, so that the loop can count them. */
    yylimit = yyerrstatus ? yyss : yyss + (yystacksize - 2);
    YY_USE(yylimit);
    YY_USE(yyr2);
    yykey = YYP_KEY(YYP_IN_RANGE(yychar) ? yychar : YYP_ERROR_CODE);
    YY_USE(yykey);
    switch (yyn) {
    HOLE(rule_entries)
    default: YYACCEPT;
    }

HOLE(blocks)
yyodd_token: YYP_COLD_LABEL;
    if (0) /* Keeps the label in use, whatever the states do. */
        goto yyodd_token;
    yystate = *yyssp;
    goto yyread;

yyreduced: YYP_COLD_LABEL;
