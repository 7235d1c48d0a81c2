//~ `-d`: the trace of matches.
static void yy_trace(int yy_act HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (!yy_flex_debug)
        return;
    if (yy_act > YY_END_OF_BUFFER)
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
    else if (yy_act == YY_END_OF_BUFFER)
        fputs("--(end of buffer or a NUL)\n", stderr);
    else if (yy_act >= YY_NUM_RULES)
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else
        (fprintf)(stderr, "--accepting rule at line %d (\"%s\")\n", (int) yy_rule_lines[yy_act], yytext);
}
