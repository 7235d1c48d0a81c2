//~ A reentrant scanner, after the user's definitions, which may name its types.
/* What a yyscan_t points to. */
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r;
    int yylineno_r; /* unused, as in flex: lines belong to the buffers */
    int yy_flex_debug_r;
#if YYMX_OPTION_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
#if YYMX_OPTION_BISON_BRIDGE
    YYSTYPE *yylval_r;
#undef yylval
#define yylval yyg->yylval_r
#endif
#if YYMX_OPTION_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#undef yylloc
#define yylloc yyg->yylloc_r
#endif

    //~ hole state
#include "../core/state.h"
    //~ end
};
