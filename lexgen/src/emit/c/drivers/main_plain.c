int main(void)
{
    yylex();
    yylex_destroy();
    return 0;
}
