int main()
{
    yyFlexLexer().yylex();
    return 0;
}
