    yyerrstatus = 0;
yysuspend:
    yyps->yyunder_way = yyresult == YYPUSH_MORE;
    yyps->yynerrs = yynerrs;
    yyps->yyerrstatus = yyerrstatus;
    yyps->yydepth = yyssp - yyss;
    yyps->yystacksize = yystacksize;
    yyps->yyheap = yyheap;
    yyps->yyss = yyss;
    yyps->yyvs = yyvs;
    YYP_LOCATED(yyps->yyls = yyls;)
