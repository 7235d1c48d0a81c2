#include "automaton.c" //~
//~ The parsing function around `yymx_run`, which is the automaton or recursive descent.
//~ hole start_positions
static const unsigned char yymx_start_positions[1] = {2};
//~ end

/* Readies a parser whose stacks are empty. */
static int yymx_begin(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    YYMX_USE_PARAMETERS
#if YYPURE
    yylval = yymx_blank_value;
    YYMX_LOCATED(yylloc = yymx_first_location;)
#endif
    yychar = YYMX_EMPTY;
    yynerrs = 0;
    YYDPRINTF((stderr, "Starting parse\n"));
    //~ hole initial_action
    //~ end
    YYMX_WITH_GOAL(yychar = yymx_self->yymx_aim.yyselector;)
    YYMX_WITH_GOAL(yymx_self->yyposition = yymx_start_positions[yychar - YYMX_FIRST_SELECTOR];)
    yymx_self->yyvs[0] = yylval;
    YYMX_LOCATED(yymx_self->yyls[0] = yylloc;)
    YYMX_ENSURE_ROOM(0);
    return YYMX_FINISHED;
}

/* Destroys what a parse has left. */
static void yymx_wind_up(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    /* The input is accepted if `$end` is on the stack, after the selector and the start symbol. */
    YYMX_WITH_GOAL(if (yymx_self->yymx_aim.yyvalue && yymx_self->yyheight == 3 && !yymx_self->yycalls) {
        *yymx_self->yymx_aim.yyvalue = yymx_self->yyvs[2];
        yymx_self->yyheight = 0;
    })
    YYMX_WITH_GOAL(yymx_self->yymx_aim.yyerrors = yynerrs;)
    if (yychar != YYMX_EMPTY)
        YYMX_DESTRUCT("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
    yymx_discard(yymx_self, 0, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
    if (yymx_self->yymx_heap)
        YYFREE(yymx_self->yymx_heap);
}

#if YYPUSH
/* What a push parser keeps between two tokens. */
struct yypstate {
    int yyunder_way;
    yymx_parser yyparser;
};

#define YYMX_GOAL_OF(State) ((State)->yyparser.yymx_aim)
#define YYMX_HEAP_OF(State) ((State)->yyparser.yymx_heap)
#define YYMX_PLACE_OF(State) (&(State)->yyparser)

static void yymx_prepare(yypstate *yyps)
{
    yyps->yyunder_way = 0;
    yymx_reset(&yyps->yyparser);
}

HOLE(push_signature, int yypush_parse(yypstate *yyps SAMPLE_PUSHED, int *count))
{
    YYMX_PUSHED_VARIABLES
    yymx_parser *yymx_self = &yyps->yyparser;
    int yyresult = YYMX_FINISHED;
    if (!yyps->yyunder_way) {
        yyresult = yymx_begin(yymx_self YYMX_MORE_ARGUMENTS);
        YYMX_LOCATED(if (yypushed_loc) yymx_self->yyls[0] = *yypushed_loc;)
        yychar = YYMX_EMPTY;
        YYMX_WITH_GOAL(yychar = yymx_self->yymx_aim.yyselector;)
        /* Runs up to the first read, so that no action sees a token before its time. */
        if (yyresult == YYMX_FINISHED)
            yyresult = yymx_run(yymx_self YYMX_MORE_ARGUMENTS);
    }
    if (yyps->yyunder_way || yyresult == YYPUSH_MORE) {
        yychar = yypushed_char;
        if (yypushed_val)
            yylval = *yypushed_val;
        YYMX_LOCATED(if (yypushed_loc) yylloc = *yypushed_loc;)
        yymx_receive(yymx_self YYMX_MORE_ARGUMENTS);
        yyresult = yymx_run(yymx_self YYMX_MORE_ARGUMENTS);
    }
    yyps->yyunder_way = yyresult == YYPUSH_MORE;
    if (!yyps->yyunder_way) {
        yymx_wind_up(yymx_self YYMX_MORE_ARGUMENTS);
        yymx_reset(yymx_self);
    }
    return yyresult;
}
#else
HOLE(pull_signature, int yymx_parse_goal(yymx_goal *yymx_aim YYMX_MORE_PARAMETERS))
{
    yymx_parser yyparser;
    int yyresult;
    yymx_reset(&yyparser);
    YYMX_WITH_GOAL(yyparser.yymx_aim = *yymx_aim;)
    yyresult = yymx_begin(&yyparser YYMX_MORE_ARGUMENTS);
    if (yyresult == YYMX_FINISHED)
        yyresult = yymx_run(&yyparser YYMX_MORE_ARGUMENTS);
    yymx_wind_up(&yyparser YYMX_MORE_ARGUMENTS);
    YYMX_WITH_GOAL(*yymx_aim = yyparser.yymx_aim;)
    return yyresult;
}
#endif

#if YYPURE
# undef yynerrs
# undef yychar
# undef yylval
# undef yylloc
#endif
