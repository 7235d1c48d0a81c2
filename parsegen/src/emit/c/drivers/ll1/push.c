/* What a push parser keeps between two tokens. */
struct yypstate {
    int yyunder_way;
    yyp_parser yyparser;
};

#define YYP_HEAP_OF(State) ((State)->yyparser.yyheap)

static void yyp_prepare(yypstate *yyps)
{
    yyps->yyunder_way = 0;
    yyp_reset(&yyps->yyparser);
}

HOLE(push_allocation)

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yykinds[],
                                                        int yyroom)
{
    return yyp_list_expected(&yyps->yyparser, yykinds, yyroom);
}

HOLE(signature)
{
#if !YYPURE
    HOLE(pushed_globals)
#endif
    yyp_parser *yyp_self = &yyps->yyparser;
    int yyresult = YYP_FINISHED;
    if (!yyps->yyunder_way) {
        yyresult = yyp_begin(yyp_self HOLE(more_arguments));
        YYP_LOCATED(if (yypushed_loc) yyp_self->yyls[0] = *yypushed_loc;)
        yychar = YYP_EMPTY;
        /* Runs up to the first read, so that no action sees a token before its time. */
        if (yyresult == YYP_FINISHED)
            yyresult = yyp_run(yyp_self HOLE(more_arguments));
    }
    if (yyps->yyunder_way || yyresult == YYPUSH_MORE) {
        yychar = yypushed_char;
        if (yypushed_val)
            yylval = *yypushed_val;
        YYP_LOCATED(if (yypushed_loc) yylloc = *yypushed_loc;)
        yyp_receive(yyp_self HOLE(more_arguments));
        yyresult = yyp_run(yyp_self HOLE(more_arguments));
    }
    yyps->yyunder_way = yyresult == YYPUSH_MORE;
    if (!yyps->yyunder_way) {
        yyp_end(yyp_self HOLE(more_arguments));
        yyp_reset(yyp_self);
    }
    return yyresult;
}
