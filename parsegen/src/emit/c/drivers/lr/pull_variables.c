yy_state_t yyssa[YYINITDEPTH];
YYSTYPE yyvsa[YYINITDEPTH];
YYP_LOCATED(YYLTYPE yylsa[YYINITDEPTH];)
yy_state_t *yyss = yyssa;
YYSTYPE *yyvs = yyvsa;
YYP_LOCATED(YYLTYPE *yyls = yylsa;)
char *yyheap = YY_NULLPTR;
YYPTRDIFF_T yystacksize = YYINITDEPTH;
YYPTRDIFF_T yydepth = 0;
int yyerrstatus = 0;
HOLE(error_count)
