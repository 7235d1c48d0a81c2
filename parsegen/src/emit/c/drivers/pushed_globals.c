const int yypushed_char = yychar;
YYSTYPE yygiven_val = yylval;
YYSTYPE *yypushed_val = &yygiven_val;
YYP_LOCATED(YYLTYPE yygiven_loc = yylloc; YYLTYPE *yypushed_loc = &yygiven_loc;)
