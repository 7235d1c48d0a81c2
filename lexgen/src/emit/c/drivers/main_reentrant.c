int main(void)
{
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner))
        return YY_EXIT_FAILURE;
    yylex(yyscanner);
    yylex_destroy(yyscanner);
    return 0;
}
