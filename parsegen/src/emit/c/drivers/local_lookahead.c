int yychar;
YYSTYPE yylval = yyp_blank_value;
YYP_LOCATED(YYLTYPE yylloc = yyp_first_location;)
