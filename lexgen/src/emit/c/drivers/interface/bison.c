//~ What a reentrant scanner has under `bison-bridge` and `bison-locations`.
YYSTYPE *yyget_lval(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yylval;
}

void yyset_lval(YYSTYPE *yymx_value YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yylval = yymx_value;
}

YYLTYPE *yyget_lloc(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yylloc;
}

void yyset_lloc(YYLTYPE *yymx_value YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yylloc = yymx_value;
}
