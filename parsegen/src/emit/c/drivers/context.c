#include "expected.c" //~
//~ Syntax errors, for either method.
//~
//~ The engine reports an error with YYMX_REPORT(), which sees `yyplace` and `yytoken`, and leaves
//~ through YYNOMEM when memory runs out. It is a macro since `yyerror` may be one too. Its
//~ function declares YYMX_MESSAGE_BUFFER.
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

#define YYMX_MESSAGE_BUFFER
#define YYMX_REPORT() \
    do { \
        YYMX_DECLARE_CONTEXT(); \
        if (yyreport_syntax_error(&yyctx YYMX_MORE_ARGUMENTS) == 2) \
            YYNOMEM; \
    } while (0)
static int yyreport_syntax_error(const yypcontext_t *yyctx, int *count) { return *count = !yyctx; } //~
#undef YYMX_MESSAGE_BUFFER //~
#undef YYMX_REPORT //~
//~ end
//~ hole simple_report
#define YYMX_MESSAGE_BUFFER
#define YYMX_REPORT() YYMX_COMPLAIN(YY_("syntax error"))
#undef YYMX_MESSAGE_BUFFER //~
#undef YYMX_REPORT //~
//~ end
