/* What the lookahead is before the first token. */
static YYSTYPE yyp_blank_value;
YYP_LOCATED(static YYLTYPE yyp_first_location YYP_AT_FIRST_COLUMN;)
