//~ `%array`: `yytext` is a copy of the token, which `unput` and `input` leave alone.
static void yymx_copy_text(void *yymx_self)
{
    YYMX_ENTER;
    if (yyleng >= YYLMAX) {
        YYMX_FATAL("token too large, exceeds YYLMAX");
        yyleng = YYLMAX - 1;
    }
    memcpy(yytext + YYMX_KEPT, YYMX_TEXT, (size_t) (yyleng - YYMX_KEPT));
    yytext[yyleng] = '\0';
}

/* The part of yyless that concerns the copy. What yymore() has kept is in the copy alone. */
static void yymx_cut_copy(void *yymx_self, int yymx_length)
{
    YYMX_ENTER;
    while (YYMX_KEPT > yymx_length) {
        YYMX_VAR(yy_c_buf_p) = YYMX_TEXT;
        YYMX_VAR(yy_hold_char) = *YYMX_TEXT;
        yymx_push_back(yymx_self, yytext[--YYMX_VAR(yy_more_len)]);
        YYMX_TEXT = YYMX_VAR(yy_c_buf_p);
    }
    yytext[yymx_length] = '\0';
}
