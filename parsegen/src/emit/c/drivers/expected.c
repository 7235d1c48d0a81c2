#if defined SAMPLE_CLASS //~
#elif defined SAMPLE_GLR //~
#include "glr/splits.c" //~
#elif !defined SAMPLE_TOP_DOWN //~
#include "lr/trial.c" //~
#endif //~
//~ Expected tokens, for either method. The engine's tables come before this, and define `yymx_progress`,
//~ a small value that says how far the parse has come, and `yymx_expects(yymx_progress, int kind)`, which
//~ gives 1 if that kind of token may follow there, 0 if not, or YYENOMEM.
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
