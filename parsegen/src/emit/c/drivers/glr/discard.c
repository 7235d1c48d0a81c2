#include "resolve.c" //~
//~ What becomes of the nodes when an action, an ambiguity or the limit ends a split early.
/* Runs the %destructor of a node's value, or else of the values under its newest reading, from right
   to left. Each node that this passes is left with neither. */
static void yymx_discard_node(yymx_glr *yymx_self, const char *yytitle, int yynode YYMX_MORE_PARAMETERS)
{
    const int yyouter = yymx_self->yyopen;
    for (;;) {
        const int yykind = YYMX_NODE(yynode).yykind, yyreading = YYMX_NODE(yynode).yyreadings;
        if (!YYMX_IS_OPEN(yynode)) {
            YYMX_NODE(yynode).yykind = YYMX_EMPTY_KIND;
            YYMX_NODE(yynode).yyreadings = YYMX_NONE;
            if (yykind != YYMX_EMPTY_KIND) {
                YYMX_DISCARD_CELL(yytitle, yykind, yymx_self->yycells, yynode);
            } else {
                YYDPRINTF((stderr, "%s %s nterm %s ()\n", yytitle,
                           yyreading == YYMX_NONE ? "incomplete" : "unresolved",
                           YYMX_NAME(YYMX_SYMBOL_OF(YYMX_NODE(yynode).yystate))));
                if (yyreading != YYMX_NONE)
                    yymx_open_node(yymx_self, yynode, yyreading);
            }
        }
        while (yymx_self->yyopen != yyouter && YYMX_OPEN.yydone == YYMX_OPEN_LENGTH)
            yymx_close_node(yymx_self);
        if (yymx_self->yyopen == yyouter)
            return;
        ++YYMX_OPEN.yydone;
        yynode = yymx_nth_part(yymx_self, YYMX_OPEN_LENGTH - YYMX_OPEN.yydone);
    }
}

/* Closes the open node, whose parts are gone. It will never have a value. */
static void yymx_give_up_node(yymx_glr *yymx_self YYMX_MORE_PARAMETERS)
{
    const int yynode = yymx_self->yyopen, yykind = YYMX_OPEN.yykind;
    YYMX_OPEN.yykind = YYMX_EMPTY_KIND;
    YYMX_OPEN.yyreadings = YYMX_NONE;
    yymx_close_node(yymx_self);
    if (yykind != YYMX_EMPTY_KIND)
        YYMX_DISCARD_CELL("Cleanup: discarding incompletely merged value for",
                          yykind, yymx_self->yycells, yynode);
}

/* Leaves one stack with no open node, and the real lookahead in its place. If an action yyhas_failed,
   it answers for its own right side, which yyparse has popped. */
static void yymx_break_off(yymx_glr *yymx_self, int yyhas_failed YYMX_MORE_PARAMETERS)
{
    int yyindex;
    if (yymx_self->yyhead_count > 0) {
        if (yyhas_failed)
            yymx_end_test(yymx_self);
        for (yyindex = 0; YYMX_HEAD(yyindex).yynode == YYMX_NONE; ++yyindex)
            continue;
        yymx_keep_stack(yymx_self, YYMX_HEAD(yyindex).yynode);
    }
    if (!yymx_self->yyresolving)
        return;
    if (yyhas_failed)
        yymx_give_up_node(yymx_self YYMX_MORE_ARGUMENTS);
    while (yymx_self->yyopen != YYMX_NONE) {
        for (yyindex = YYMX_OPEN_LENGTH - 1; yyindex >= YYMX_OPEN.yydone; --yyindex)
            yymx_discard_node(yymx_self, "Cleanup: popping", yymx_nth_part(yymx_self, yyindex) YYMX_MORE_ARGUMENTS);
        for (; yyindex >= 0; --yyindex) {
            YYMX_LOCATED(YYMX_LOCATION(yymx_self->yycells, yymx_self->yylowest) =
                             YYMX_LOCATION(yymx_self->yystack, yymx_self->yymx_top);)
            yymx_discard_top(yymx_self, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
        }
        yymx_give_up_node(yymx_self YYMX_MORE_ARGUMENTS);
    }
    yymx_end_resolving(yymx_self);
}

/* Pops the highest node of the stack that is left, and gives it. */
static int yymx_discard_highest(yymx_glr *yymx_self, const char *yytitle YYMX_MORE_PARAMETERS)
{
    const int yynode = yymx_self->yyhighest;
    yymx_self->yyhighest = YYMX_NODE(yynode).yybelow;
    YYMX_NODE(yymx_self->yyhighest).yyabove = YYMX_NONE;
    if (yynode == yymx_self->yylowest)
        yymx_self->yylowest = YYMX_NONE;
    yymx_discard_node(yymx_self, yytitle, yynode YYMX_MORE_ARGUMENTS);
    return yynode;
}

/* Ends a split after YYERROR: the nodes that recovery leaves go on the plain stack, with blank values
   if theirs were never made. Tells whether there was memory for that. */
static int yymx_flatten(yymx_glr *yymx_self YYMX_MORE_PARAMETERS)
{
    for (; yymx_self->yylowest != YYMX_NONE; yymx_self->yylowest = YYMX_NODE(yymx_self->yylowest).yyabove) {
        if (!yymx_reserve_slots(yymx_self, 2))
            return 0;
        if (YYMX_HAS_PARTS(yymx_self->yylowest))
            yymx_discard_node(yymx_self, "Error: popping", yymx_self->yylowest YYMX_MORE_ARGUMENTS);
        yymx_push_node(yymx_self, yymx_self->yylowest, 0);
    }
    yymx_end_split(yymx_self);
    return 1;
}

/* Discards all that a parse has left but the lookahead, and frees the memory. */
static void yymx_wind_up(yymx_glr *yymx_self YYMX_MORE_PARAMETERS)
{
    while (yymx_self->yynode_count > 0 && yymx_self->yylowest != YYMX_NONE)
        yymx_discard_highest(yymx_self, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
    yymx_end_split(yymx_self);
    while (yymx_self->yymx_top > 0)
        yymx_discard_top(yymx_self, "Cleanup: popping" YYMX_MORE_ARGUMENTS);
    yymx_release(yymx_self);
}
