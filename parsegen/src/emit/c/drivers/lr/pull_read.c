YYDPRINTF((stderr, "Reading a token\n"));
yychar = YYP_LEX();
