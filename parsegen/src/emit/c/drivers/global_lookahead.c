/* The lookahead, and the number of syntax errors. */
int yychar;
YYSTYPE yylval;
YYP_LOCATED(YYLTYPE yylloc YYP_AT_FIRST_COLUMN;)
int yynerrs;
