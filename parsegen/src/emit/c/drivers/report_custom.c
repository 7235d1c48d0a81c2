{
    yypcontext_t yyctx;
    yyctx.yyplace = yyplace;
    yyctx.yytoken = YY_CAST(yysymbol_kind_t, yytoken);
    YYP_LOCATED(yyctx.yylocation = &yylloc;)
    if (yyreport_syntax_error(&yyctx HOLE(more_arguments)) == 2)
        YYNOMEM;
}
