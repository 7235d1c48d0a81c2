#if defined SAMPLE_GLR //~
#include "glr/splits.c" //~
#elif !defined SAMPLE_TOP_DOWN //~
#include "lr/trial.c" //~
#endif //~
//~ Syntax errors, for either method. The engine's tables come before this, and define `yymx_progress`,
//~ a small value that says how far the parse has come, and `yymx_expects(yymx_progress, int kind)`, which
//~ gives 1 if that kind of token may follow there, 0 if not, or YYENOMEM.
//~
//~ The engine reports an error with YYMX_REPORT(), which sees `yyplace` and `yytoken`, and leaves
//~ through YYNOMEM when memory runs out. It is a macro since `yyerror` may be one too.
/* Where a syntax error was found. */
typedef struct {
    yymx_progress yyplace;
    yysymbol_kind_t yytoken;
    YYMX_LOCATED(YYLTYPE *yylocation;)
} yypcontext_t;

YY_ATTRIBUTE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
    return yyctx->yytoken;
}

YYMX_LOCATED(YY_ATTRIBUTE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yyctx)
{
    return yyctx->yylocation;
})

/* Counts the tokens that may follow yyplace, and lists them in yykinds unless that is null. Gives 0
   if they exceed yyroom, or YYENOMEM. If there are none, the list opens with the empty symbol. */
static int yymx_list_expected(yymx_progress yyplace, yysymbol_kind_t *yykinds, int yyroom)
{
    int yycount = 0;
    int yykind;
    for (yykind = 0; yykind < YYNTOKENS; ++yykind) {
        int yyexpected;
        if (yykind == YYMX_ERROR_KIND || yykind == YYMX_UNDEFINED_KIND)
            continue;
        yyexpected = yymx_expects(yyplace, yykind);
        if (yyexpected == YYENOMEM)
            return YYENOMEM;
        if (yyexpected && yykinds) {
            if (yycount == yyroom)
                return 0;
            yykinds[yycount] = YY_CAST(yysymbol_kind_t, yykind);
        }
        yycount += yyexpected;
    }
    if (yycount == 0 && yykinds && yyroom > 0)
        yykinds[0] = YYMX_EMPTY_KIND;
    return yycount;
}

YY_ATTRIBUTE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yyctx,
                                                          yysymbol_kind_t yykinds[], int yyroom)
{
    return yymx_list_expected(yyctx->yyplace, yykinds, yyroom);
}

#define YYMX_DECLARE_CONTEXT() \
    yypcontext_t yyctx; \
    yyctx.yyplace = yyplace; \
    YYMX_LOCATED(yyctx.yylocation = &yylloc;) \
    yyctx.yytoken = YY_CAST(yysymbol_kind_t, yytoken)

//~ hole custom_report
static int yyreport_syntax_error(const yypcontext_t *yyctx YYMX_MORE_PARAMETERS);

#define YYMX_REPORT() \
    do { \
        YYMX_DECLARE_CONTEXT(); \
        if (yyreport_syntax_error(&yyctx YYMX_MORE_ARGUMENTS) == 2) \
            YYNOMEM; \
    } while (0)
static int yyreport_syntax_error(const yypcontext_t *yyctx, int *count) { return *count = !yyctx; } //~
#undef YYMX_REPORT //~
//~ end
//~ hole simple_report
#define YYMX_REPORT() YYMX_COMPLAIN(YY_("syntax error"))
#undef YYMX_REPORT //~
//~ end
