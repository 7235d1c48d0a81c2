//~ The variables that both C interfaces give out through functions.
FILE *yyget_in(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yyin;
}

void yyset_in(FILE *yymx_value YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yyin = yymx_value;
}

FILE *yyget_out(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yyout;
}

void yyset_out(FILE *yymx_value YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yyout = yymx_value;
}

char *yyget_text(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yytext;
}

int yyget_leng(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yyleng;
}

int yyget_debug(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    return yy_flex_debug;
}

void yyset_debug(int yymx_value YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yy_flex_debug = yymx_value;
}
