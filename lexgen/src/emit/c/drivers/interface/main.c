//~ `%option main`.
int main(void)
{
#if YYMX_OPTION_CLASS
    yyFlexLexer().yylex();
#elif YYMX_OPTION_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner))
        return YY_EXIT_FAILURE;
    yylex(yyscanner);
    yylex_destroy(yyscanner);
#else
    yylex();
    yylex_destroy();
#endif
    return 0;
}
