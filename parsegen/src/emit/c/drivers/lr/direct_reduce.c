    /* During recovery the limit stops every shift, so that the loop can count them. */
    yylimit = yyerrstatus ? yyss : yyss + (yystacksize - 2);
    YY_USE(yylimit);
    YY_USE(yyr2);
    yytoken = YYP_UNKNOWN;
    if (YYP_IN_RANGE(yychar))
        yytoken = YYP_KIND(yychar);
    switch (yyn) {
    HOLE(rule_entries)
    default: YYACCEPT;
    }

HOLE(blocks)
yyodd_token:
    if (0) /* Keeps the label in use, whatever the states do. */
        goto yyodd_token;
    yystate = *yyssp;
    goto yyread;

yyreduced:
