#include "automaton.c" //~
//~ The parsing function around `yyp_run`, which is the automaton or recursive descent.
/* Readies a parser whose stacks are empty. */
static int yyp_begin(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    YYP_USE_PARAMETERS
#if YYPURE
    yylval = yyp_blank_value;
    YYP_LOCATED(yylloc = yyp_first_location;)
#endif
    yychar = YYP_EMPTY;
    yynerrs = 0;
    YYDPRINTF((stderr, "Starting parse\n"));
    //~ hole initial_action
    //~ end
    yyp_self->yyvs[0] = yylval;
    YYP_LOCATED(yyp_self->yyls[0] = yylloc;)
    YYP_MAKE_ROOM(0);
    return YYP_FINISHED;
}

/* Destroys what a parse has left. */
static void yyp_end(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    if (yychar != YYP_EMPTY)
        YYP_DESTRUCT("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
    yyp_discard(yyp_self, 0, "Cleanup: popping" YYP_MORE_ARGUMENTS);
    if (yyp_self->yyheap)
        YYFREE(yyp_self->yyheap);
}

#if YYPUSH
/* What a push parser keeps between two tokens. */
struct yypstate {
    int yyunder_way;
    yyp_parser yyparser;
};

#define YYP_HEAP_OF(State) ((State)->yyparser.yyheap)
#define YYP_PLACE_OF(State) (&(State)->yyparser)

static void yyp_prepare(yypstate *yyps)
{
    yyps->yyunder_way = 0;
    yyp_reset(&yyps->yyparser);
}

HOLE(push_signature, int yypush_parse(yypstate *yyps SAMPLE_PUSHED, int *count))
{
    YYP_PUSHED_VARIABLES
    yyp_parser *yyp_self = &yyps->yyparser;
    int yyresult = YYP_FINISHED;
    if (!yyps->yyunder_way) {
        yyresult = yyp_begin(yyp_self YYP_MORE_ARGUMENTS);
        YYP_LOCATED(if (yypushed_loc) yyp_self->yyls[0] = *yypushed_loc;)
        yychar = YYP_EMPTY;
        /* Runs up to the first read, so that no action sees a token before its time. */
        if (yyresult == YYP_FINISHED)
            yyresult = yyp_run(yyp_self YYP_MORE_ARGUMENTS);
    }
    if (yyps->yyunder_way || yyresult == YYPUSH_MORE) {
        yychar = yypushed_char;
        if (yypushed_val)
            yylval = *yypushed_val;
        YYP_LOCATED(if (yypushed_loc) yylloc = *yypushed_loc;)
        yyp_receive(yyp_self YYP_MORE_ARGUMENTS);
        yyresult = yyp_run(yyp_self YYP_MORE_ARGUMENTS);
    }
    yyps->yyunder_way = yyresult == YYPUSH_MORE;
    if (!yyps->yyunder_way) {
        yyp_end(yyp_self YYP_MORE_ARGUMENTS);
        yyp_reset(yyp_self);
    }
    return yyresult;
}
#else
int yyparse(YYP_PARAMETERS)
{
    yyp_parser yyparser;
    int yyresult;
    yyp_reset(&yyparser);
    yyresult = yyp_begin(&yyparser YYP_MORE_ARGUMENTS);
    if (yyresult == YYP_FINISHED)
        yyresult = yyp_run(&yyparser YYP_MORE_ARGUMENTS);
    yyp_end(&yyparser YYP_MORE_ARGUMENTS);
    return yyresult;
}
#endif

#if YYPURE
# undef yynerrs
# undef yychar
# undef yylval
# undef yylloc
#endif
