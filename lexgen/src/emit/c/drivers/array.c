//~ `%array`: `yytext` is a copy of the token, which `unput` and `input` leave alone.
static void yy_copy_text(HOLE(parameter))
{
    HOLE(declare_guts)
    if (yyleng >= YYLMAX) {
        YY_FAIL("token too large, exceeds YYLMAX");
        yyleng = YYLMAX - 1;
    }
    memcpy(yytext + YY_MORE_LENGTH, YY_TEXT, (size_t) (yyleng - YY_MORE_LENGTH));
    yytext[yyleng] = '\0';
}

/* The part of yyless that concerns the copy. What yymore() has kept is in the copy alone. */
static void yy_cut_copy(int yy_length HOLE(and_parameter))
{
    HOLE(declare_guts)
    while (YY_MORE_LENGTH > yy_length) {
        YY_G(yy_c_buf_p) = YY_TEXT;
        YY_G(yy_hold_char) = *YY_TEXT;
        yy_push_back(yytext[--YY_G(yy_more_len)] HOLE(and_scanner));
        YY_TEXT = YY_G(yy_c_buf_p);
    }
    yytext[yy_length] = '\0';
}
