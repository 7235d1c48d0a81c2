
/* Pushes what the scanner returns until the parse ends. */
int yypull_parse(yypstate *yyps HOLE(more_parameters))
{
    HOLE(lookahead_variables)
    int yyresult;
    do {
        yychar = YYP_LEX();
        yyresult = yypush_parse(yyps HOLE(pushed_arguments)HOLE(more_arguments));
    } while (yyresult == YYPUSH_MORE);
    return yyresult;
}

int yyparse(HOLE(parameters))
{
    yypstate *yyps = yypstate_new();
    int yyresult;
    if (!yyps) {
#if YYPURE
        YYP_LOCATED(YYLTYPE yylloc = yyp_first_location;)
        YYP_LOCATED(YY_USE(yylloc);)
#else
        if (yyp_in_use)
            YYP_COMPLAIN("cannot allocate multiple impure push-parser instances");
        else
#endif
        YYP_COMPLAIN(YY_("memory exhausted"));
        return 2;
    }
    yyresult = yypull_parse(yyps HOLE(more_arguments));
    yypstate_delete(yyps);
    return yyresult;
}
