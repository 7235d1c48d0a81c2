int yyparse(HOLE(parameters))
{
    yyp_parser yyparser;
    int yyresult;
    yyp_reset(&yyparser);
    yyresult = yyp_begin(&yyparser HOLE(more_arguments));
    if (yyresult == YYP_FINISHED)
        yyresult = yyp_run(&yyparser HOLE(more_arguments));
    yyp_end(&yyparser HOLE(more_arguments));
    return yyresult;
}
