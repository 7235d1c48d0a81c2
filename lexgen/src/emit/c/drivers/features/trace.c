//~ `-d`: the trace of matches. Programs define `fprintf` as a macro of three arguments.
static void yymx_trace_match(void *yymx_self, int yymx_rule)
{
    YYMX_ENTER;
    if (!yy_flex_debug)
        return;
    if (yymx_rule > YY_END_OF_BUFFER)
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
    else if (yymx_rule == YY_END_OF_BUFFER)
        fputs("--(end of buffer or a NUL)\n", stderr);
    else if (yymx_rule >= YY_NUM_RULES)
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else
        (fprintf)(stderr, "--accepting rule at line %d (\"%s\")\n",
                  (int) yymx_rule_lines[yymx_rule], yytext);
}
