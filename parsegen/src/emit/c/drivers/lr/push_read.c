if (yypushed_is_read) {
    YYDPRINTF((stderr, "Return for a new token:\n"));
    yyresult = YYPUSH_MORE;
    goto yysuspend;
}
YYDPRINTF((stderr, "Reading a token\n"));
yypushed_is_read = 1;
yychar = yypushed_char;
if (yypushed_val)
    yylval = *yypushed_val;
YYP_LOCATED(yylloc = *yypushed_loc;)
