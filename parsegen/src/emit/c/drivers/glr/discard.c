#include "resolve.c" //~
//~ What becomes of the nodes when an action, an ambiguity or the limit ends a split early.
/* Runs the %destructor of a node's value, or else of the values under its newest reading, from right
   to left. Each node that this passes is left with neither. */
static void yymx_discard_node(yymx_glr *yyglr, const char *yytitle, int yynode YYMX_MORE_PARAMETERS)
{
    const int yyouter = yyglr->yyopen;
    for (;;) {
        const int yykind = YYMX_NODE(yynode).yykind, yyreading = YYMX_NODE(yynode).yyreadings;
        if (!YYMX_IS_OPEN(yynode)) {
            YYMX_NODE(yynode).yykind = YYMX_EMPTY_KIND;
            YYMX_NODE(yynode).yyreadings = YYMX_NONE;
            if (yykind != YYMX_EMPTY_KIND) {
                YYMX_DISCARD_CELL(yytitle, yykind, yyglr->yycells, yynode);
            } else {
                YYDPRINTF((stderr, "%s %s nterm %s ()\n", yytitle,
                           yyreading == YYMX_NONE ? "incomplete" : "unresolved",
                           YYMX_NAME(YYMX_SYMBOL_OF(YYMX_NODE(yynode).yystate))));
                if (yyreading != YYMX_NONE)
                    yymx_open_node(yyglr, yynode, yyreading);
            }
        }
        while (yyglr->yyopen != yyouter && YYMX_OPEN.yydone == YYMX_OPEN_LENGTH)
            yymx_close_node(yyglr);
        if (yyglr->yyopen == yyouter)
            return;
        ++YYMX_OPEN.yydone;
        yynode = yymx_nth_part(yyglr, YYMX_OPEN_LENGTH - YYMX_OPEN.yydone);
    }
}

/* Closes the open node, whose parts are gone. It will never have a value. */
static void yymx_give_up_node(yymx_glr *yyglr YYMX_MORE_PARAMETERS)
{
    const int yynode = yyglr->yyopen, yykind = YYMX_OPEN.yykind;
    YYMX_OPEN.yykind = YYMX_EMPTY_KIND;
    YYMX_OPEN.yyreadings = YYMX_NONE;
    yymx_close_node(yyglr);
    if (yykind != YYMX_EMPTY_KIND)
        YYMX_DISCARD_CELL("Cleanup: discarding incompletely merged value for",
                          yykind, yyglr->yycells, yynode);
}

/* Leaves one stack with no open node, and the real lookahead in its place. If an action yyhas_failed,
   it answers for its own right side, which yyparse has popped. */
static void yymx_break_off(yymx_glr *yyglr, int yyhas_failed YYMX_MORE_PARAMETERS)
{
    int yyindex;
    if (yyglr->yyhead_count > 0) {
        if (yyhas_failed)
            yymx_end_test(yyglr);
        for (yyindex = 0; YYMX_HEAD(yyindex).yynode == YYMX_NONE; ++yyindex)
            continue;
        yymx_keep_stack(yyglr, YYMX_HEAD(yyindex).yynode);
    }
    if (!yyglr->yyresolving)
        return;
    if (yyhas_failed)
        yymx_give_up_node(yyglr YYMX_MORE_ARGUMENTS);
    while (yyglr->yyopen != YYMX_NONE) {
        for (yyindex = YYMX_OPEN_LENGTH - 1; yyindex >= YYMX_OPEN.yydone; --yyindex)
            yymx_discard_node(yyglr, "Cleanup: popping", yymx_nth_part(yyglr, yyindex) YYMX_MORE_ARGUMENTS);
        for (; yyindex >= 0; --yyindex) {
            YYMX_LOCATED(YYMX_LOCATION(yyglr->yycells, yyglr->yylowest) =
                             YYMX_LOCATION(yyglr->yystack, yyglr->yytop);)
            yymx_discard_top(yyglr, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
        }
        yymx_give_up_node(yyglr YYMX_MORE_ARGUMENTS);
    }
    yymx_end_resolving(yyglr);
}

/* Pops the highest node of the stack that is left, and gives it. */
static int yymx_discard_highest(yymx_glr *yyglr, const char *yytitle YYMX_MORE_PARAMETERS)
{
    const int yynode = yyglr->yyhighest;
    yyglr->yyhighest = YYMX_NODE(yynode).yybelow;
    YYMX_NODE(yyglr->yyhighest).yyabove = YYMX_NONE;
    if (yynode == yyglr->yylowest)
        yyglr->yylowest = YYMX_NONE;
    yymx_discard_node(yyglr, yytitle, yynode YYMX_MORE_ARGUMENTS);
    return yynode;
}

/* Ends a split after YYERROR: the nodes that recovery leaves go on the plain stack, with blank values
   if theirs were never made. Tells whether there was memory for that. */
static int yymx_flatten(yymx_glr *yyglr YYMX_MORE_PARAMETERS)
{
    for (; yyglr->yylowest != YYMX_NONE; yyglr->yylowest = YYMX_NODE(yyglr->yylowest).yyabove) {
        if (!yymx_reserve_slots(yyglr, 2))
            return 0;
        if (YYMX_HAS_PARTS(yyglr->yylowest))
            yymx_discard_node(yyglr, "Error: popping", yyglr->yylowest YYMX_MORE_ARGUMENTS);
        yymx_push_node(yyglr, yyglr->yylowest, 0);
    }
    yymx_end_split(yyglr);
    return 1;
}

/* Discards all that a parse has left but the lookahead, and frees the memory. */
static void yymx_wind_up(yymx_glr *yyglr YYMX_MORE_PARAMETERS)
{
    while (yyglr->yynode_count > 0 && yyglr->yylowest != YYMX_NONE)
        yymx_discard_highest(yyglr, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
    yymx_end_split(yyglr);
    while (yyglr->yytop > 0)
        yymx_discard_top(yyglr, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
    yymx_release(yyglr);
}
