#if YYPURE
int yynerrs = yyps->yynerrs;
#else
HOLE(pushed_globals)
#endif
int yypushed_is_read = 0;
yy_state_t *yyss = yyps->yyss;
YYSTYPE *yyvs = yyps->yyvs;
YYP_LOCATED(YYLTYPE *yyls = yyps->yyls;)
char *yyheap = yyps->yyheap;
YYPTRDIFF_T yystacksize = yyps->yystacksize;
YYPTRDIFF_T yydepth = yyps->yydepth;
int yyerrstatus = yyps->yyerrstatus;
