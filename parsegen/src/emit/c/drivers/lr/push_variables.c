#if YYPURE
int yynerrs = yyps->yynerrs;
#else
const int yypushed_char = yychar;
YYSTYPE yygiven_val = yylval;
YYSTYPE *yypushed_val = &yygiven_val;
YYP_LOCATED(YYLTYPE yygiven_loc = yylloc; YYLTYPE *yypushed_loc = &yygiven_loc;)
#endif
int yypushed_is_read = 0;
yy_state_t *yyss = yyps->yyss;
YYSTYPE *yyvs = yyps->yyvs;
YYP_LOCATED(YYLTYPE *yyls = yyps->yyls;)
char *yyheap = yyps->yyheap;
YYPTRDIFF_T yystacksize = yyps->yystacksize;
YYPTRDIFF_T yydepth = yyps->yydepth;
int yyerrstatus = yyps->yyerrstatus;
