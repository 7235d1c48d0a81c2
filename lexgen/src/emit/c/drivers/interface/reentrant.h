//~ A reentrant scanner, before the user's definitions. core/macros.h explains the macros.
#define YYMX_VAR(name) yyg->name
#define YYMX_STORAGE
#define YYMX_SELF yyg
#define YYMX_SCANNER yyscanner
#define YYMX_ENTER yyscan_t yyscanner = yymx_self; YYMX_ENTER_PUBLIC
#define YYMX_ENTER_PUBLIC struct yyguts_t *yyg YYMX_MAYBE_UNUSED = (struct yyguts_t *) yyscanner
#define YYMX_PARAMETER yyscan_t yyscanner
#define YYMX_AND_PARAMETER , yyscan_t yyscanner
#define YYMX_AND_ARGUMENT , yyscanner

#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yyleng yyg->yyleng_r
#define yytext yyg->yytext_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#define yy_flex_debug yyg->yy_flex_debug_r
