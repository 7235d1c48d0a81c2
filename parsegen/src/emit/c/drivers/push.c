#undef SAMPLE_PUSH //~
#define SAMPLE_PUSH 1 //~
#ifndef SAMPLE_TOP_DOWN //~
#include "lr/parse.c" //~
#endif //~
//~ The functions around `yypush_parse`, for either method. The engine comes before this, and defines
//~ `struct yypstate`, `yyp_prepare`, and the macros YYP_HEAP_OF and YYP_PLACE_OF.
#if !YYPURE
/* The lookahead is global, so there can be only one parser. */
static int yyp_in_use;
#endif

yypstate *yypstate_new(void)
{
    yypstate *yyps;
#if !YYPURE
    if (yyp_in_use)
        return YY_NULLPTR;
#endif
    yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
    if (!yyps)
        return YY_NULLPTR;
#if !YYPURE
    yyp_in_use = 1;
    yynerrs = 0;
#endif
    yyp_prepare(yyps);
    return yyps;
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    if (YYP_HEAP_OF(yyps))
        YYFREE(YYP_HEAP_OF(yyps));
    YYFREE(yyps);
#if !YYPURE
    yyp_in_use = 0;
#endif
}

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yykinds[],
                                                        int yyroom)
{
    return yyp_list_expected(YYP_PLACE_OF(yyps), yykinds, yyroom);
}
//~ hole pulls

/* Pushes what the scanner returns until the parse ends. */
int yypull_parse(yypstate *yyps YYP_MORE_PARAMETERS)
{
    YYP_LOOKAHEAD_VARIABLES
    int yyresult;
    do {
        yychar = YYP_LEX();
        yyresult = yypush_parse(yyps HOLE(pushed_arguments, SAMPLE_PUSHED_ARGUMENTS) YYP_MORE_ARGUMENTS);
    } while (yyresult == YYPUSH_MORE);
    return yyresult;
}

int yyparse(YYP_PARAMETERS)
{
    yypstate *yyps = yypstate_new();
    int yyresult;
    if (!yyps) {
#if YYPURE
        YYP_LOCATED(YYLTYPE yylloc = yyp_first_location;)
        YYP_LOCATED(YY_USE(yylloc);)
#else
        if (yyp_in_use)
            YYP_COMPLAIN("cannot allocate multiple impure push-parser instances");
        else
#endif
        YYP_COMPLAIN(YY_("memory exhausted"));
        return 2;
    }
    yyresult = yypull_parse(yyps YYP_MORE_ARGUMENTS);
    yypstate_delete(yyps);
    return yyresult;
}
//~ end
