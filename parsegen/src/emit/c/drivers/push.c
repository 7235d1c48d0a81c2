#undef SAMPLE_PUSH //~
#define SAMPLE_PUSH 1 //~
#ifndef SAMPLE_TOP_DOWN //~
#include "lr/parse.c" //~
#endif //~
//~ The functions around `yypush_parse`, for either method. The engine comes before this, and defines
//~ `struct yypstate`, `yymx_prepare`, and the macros YYMX_GOAL_OF, YYMX_HEAP_OF and
//~ YYMX_PLACE_OF.
#if !YYPURE
/* The lookahead is global, so there can be only one parser. */
static int yymx_in_use;
#endif

yypstate *yypstate_new(void)
{
    yypstate *yyps;
#if !YYPURE
    if (yymx_in_use)
        return YY_NULLPTR;
#endif
    yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
    if (!yyps)
        return YY_NULLPTR;
#if !YYPURE
    yymx_in_use = 1;
    yynerrs = 0;
#endif
    yymx_prepare(yyps);
    YYMX_WITH_GOAL(YYMX_GOAL_OF(yyps).yyselector = YYMX_FIRST_SELECTOR;)
    YYMX_WITH_GOAL(YYMX_GOAL_OF(yyps).yyvalue = YY_CAST(YYSTYPE *, YY_NULLPTR);)
    return yyps;
}

/* Abandons a parse, without destroying its values. */
YY_ATTRIBUTE_UNUSED static void yypstate_clear(yypstate *yyps)
{
    if (YYMX_HEAP_OF(yyps))
        YYFREE(YYMX_HEAP_OF(yyps));
    yymx_prepare(yyps);
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    if (YYMX_HEAP_OF(yyps))
        YYFREE(YYMX_HEAP_OF(yyps));
    YYFREE(yyps);
#if !YYPURE
    yymx_in_use = 0;
#endif
}

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yykinds[],
                                                        int yyroom)
{
    return yymx_list_expected(YYMX_PLACE_OF(yyps), yykinds, yyroom);
}
//~ hole pulls

/* Pushes what the scanner returns until the parse ends. */
int yypull_parse(yypstate *yyps YYMX_MORE_PARAMETERS)
{
    YYMX_LOOKAHEAD_VARIABLES
    int yyresult;
    do {
        yychar = YYMX_LEX();
        yyresult = yypush_parse(yyps HOLE(pushed_arguments, SAMPLE_PUSHED_ARGUMENTS) YYMX_MORE_ARGUMENTS);
    } while (yyresult == YYPUSH_MORE);
    return yyresult;
}

HOLE(signature, int yymx_parse_goal(yymx_goal *yymx_aim YYMX_MORE_PARAMETERS))
{
    yypstate *yyps = yypstate_new();
    int yyresult;
    if (!yyps) {
#if YYPURE
        YYMX_LOCATED(YYLTYPE yylloc = yymx_first_location;)
        YYMX_LOCATED(YY_USE(yylloc);)
#else
        if (!yymx_in_use)
#endif
        YYMX_COMPLAIN(YY_("memory exhausted"));
        return 2;
    }
    YYMX_WITH_GOAL(YYMX_GOAL_OF(yyps) = *yymx_aim;)
    yyresult = yypull_parse(yyps YYMX_MORE_ARGUMENTS);
    YYMX_WITH_GOAL(*yymx_aim = YYMX_GOAL_OF(yyps);)
    yypstate_delete(yyps);
    return yyresult;
}
//~ end
