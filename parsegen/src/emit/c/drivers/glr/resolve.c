#include "reports.c" //~
#define merge(One, Other) (Other) //~
//~ From the stack that is left to the plain stack. Each action exists once, in yyparse, which runs a
//~ deferred one when its right side stands on the plain stack as it would in an LR parser.
/* Joins the value of a second reading with that of the first, by the %merge of its rule. */
static void yymx_merge(int yyrule, yymx_stored *yyfirst, yymx_stored *yysecond)
{
    YY_USE(yyfirst);
    YY_USE(yysecond);
    switch (yyrule) {
    //~ hole mergers
    case 2:
        (*yyfirst) = merge(*yyfirst, *yysecond);
        break;
    //~ end
    default:
        break;
    }
}

/* Whether two readings of a node have one rule, and divide their tokens alike among its symbols. */
static int yymx_are_alike(const yymx_glr *yymx_self, const yymx_reading *yyone, const yymx_reading *yyother)
{
    int yyleft = yyone->yylast, yyright = yyother->yylast, yycount;
    if (yyone->yyrule != yyother->yyrule)
        return 0;
    for (yycount = YYMX_LENGTH_OF(yyone->yyrule); yycount > 0; --yycount) {
        if (YYMX_NODE(yyleft).yyend != YYMX_NODE(yyright).yyend)
            return 0;
        yyleft = YYMX_NODE(yyleft).yybelow;
        yyright = YYMX_NODE(yyright).yybelow;
    }
    return 1;
}

/* Gives two nodes for one symbol and text the value that either has, or else the readings of both. */
static void yymx_unite_nodes(yymx_glr *yymx_self, int yyone, int yyother)
{
    if (YYMX_HOLDS_VALUE(yyone) || YYMX_HOLDS_VALUE(yyother)) {
        const int yyfrom = YYMX_HOLDS_VALUE(yyone) ? yyone : yyother, yyto = yyone + yyother - yyfrom;
        YYMX_COPY_CELL(yymx_self->yycells, yyto, yymx_self->yycells, yyfrom);
        YYMX_NODE(yyto).yykind = YYMX_NODE(yyfrom).yykind;
    } else {
        /* Both lists run from the newest to the oldest, and may have their end in common. */
        int *yylink = &YYMX_NODE(yyone).yyreadings;
        int yyrest = YYMX_NODE(yyother).yyreadings;
        for (; yyrest != YYMX_NONE && yyrest != *yylink; yylink = &YYMX_READING(*yylink).yyolder) {
            if (yyrest > *yylink) {
                const int yyolder = *yylink;
                *yylink = yyrest;
                yyrest = yyolder;
            }
        }
        YYMX_NODE(yyother).yyreadings = YYMX_NODE(yyone).yyreadings;
    }
}

/* Two readings that are alike are one, whose parts may have more readings. */
static void yymx_unite_parts(yymx_glr *yymx_self, const yymx_reading *yyone, const yymx_reading *yyother)
{
    int yyleft = yyone->yylast, yyright = yyother->yylast, yycount;
    for (yycount = YYMX_LENGTH_OF(yyone->yyrule); yycount > 0 && yyleft != yyright; --yycount) {
        if (!YYMX_IS_OPEN(yyleft) && !YYMX_IS_OPEN(yyright))
            yymx_unite_nodes(yymx_self, yyleft, yyright);
        yyleft = YYMX_NODE(yyleft).yybelow;
        yyright = YYMX_NODE(yyright).yybelow;
    }
}

/* Opens a node at its newest reading of the greatest %dprec, and gives YYMX_GO_ON, unless it has two
   that neither %dprec nor %merge settles between. */
static yymx_request yymx_choose(yymx_glr *yymx_self, int yynode YYMX_MORE_PARAMETERS)
{
    int yybest = YYMX_NODE(yynode).yyreadings, yymerges = 0, yyrival;
    int *yylink = &YYMX_READING(yybest).yyolder;
    while ((yyrival = *yylink) != YYMX_NONE) {
        const int yyown = YYMX_READING(yybest).yyrule, yyother = YYMX_READING(yyrival).yyrule;
        const int yyties = yymx_dprecs[yyown] == yymx_dprecs[yyother];
        if (yymx_are_alike(yymx_self, &YYMX_READING(yybest), &YYMX_READING(yyrival))) {
            *yylink = YYMX_READING(yyrival).yyolder;
            yymx_unite_parts(yymx_self, &YYMX_READING(yybest), &YYMX_READING(yyrival));
            continue;
        }
        if (yyties ? !yymx_mergers[yyown] || yymx_mergers[yyown] != yymx_mergers[yyother]
                   : !yymx_dprecs[yyown] || !yymx_dprecs[yyother])
            return yymx_report_ambiguity(yymx_self, yynode, yybest, yyrival YYMX_MORE_ARGUMENTS);
        if (yyties) {
            yymerges = 1;
        } else if (yymx_dprecs[yyother] > yymx_dprecs[yyown]) {
            yybest = yyrival;
            yymerges = 0;
        }
        yylink = &YYMX_READING(yyrival).yyolder;
    }
    yymx_open_node(yymx_self, yynode, yybest);
    YYMX_OPEN.yymerges = yymerges;
    yymx_self->yymerging += yymerges;
    return YYMX_GO_ON;
}

/* Sets the real lookahead aside, since a deferred action sees that of its own time. */
static void yymx_begin_resolving(yymx_glr *yymx_self)
{
    YYMX_MOVE_CELL(yymx_self->yycells, 0, yymx_self->yyahead, 0);
    yymx_self->yyheld_code = yymx_self->yycode;
    yymx_self->yysnapshot = YYMX_NONE;
    yymx_self->yyresolving = 1;
    yymx_self->yymerging = 0;
}

static void yymx_end_resolving(yymx_glr *yymx_self)
{
    yymx_self->yycode = yymx_self->yyheld_code;
    YYMX_MOVE_CELL(yymx_self->yyahead, 0, yymx_self->yycells, 0);
    yymx_self->yyresolving = 0;
}

/* Gives the open reading its lookahead. */
static inline void yymx_recall_lookahead(yymx_glr *yymx_self)
{
    const int yynode = YYMX_OPEN_READING.yylookahead;
    yymx_self->yycode = YYMX_OPEN_READING.yycode;
    if (yynode == YYMX_NONE || yynode == yymx_self->yysnapshot)
        return;
    YYMX_COPY_CELL(yymx_self->yyahead, 0, yymx_self->yycells, yynode);
    yymx_self->yysnapshot = yynode;
}

/* One more part of the open reading, or one more node of the stack, is on the plain stack. */
static inline void yymx_count_pushed(yymx_glr *yymx_self)
{
    if (yymx_self->yyopen == YYMX_NONE)
        yymx_self->yylowest = YYMX_NODE(yymx_self->yylowest).yyabove;
    else
        ++YYMX_OPEN.yydone;
}

/* Pushes values until an action is due or the stack is whole. */
static yymx_request yymx_resolve(yymx_glr *yymx_self YYMX_MORE_PARAMETERS)
{
    while (yymx_self->yylowest != YYMX_NONE) {
        int yynode = yymx_self->yylowest;
        if (!yymx_reserve_slots(yymx_self, 2))
            return YYMX_EXHAUSTED;
        if (yymx_self->yyopen != YYMX_NONE) {
            if (YYMX_OPEN.yydone == YYMX_OPEN_LENGTH) {
                yymx_recall_lookahead(yymx_self);
                yymx_self->yyrule = YYMX_OPEN_READING.yyrule;
                return YYMX_RUN_ACTION;
            }
            yynode = yymx_nth_part(yymx_self, YYMX_OPEN.yydone);
        }
        if (YYMX_HAS_PARTS(yynode)) {
            const yymx_request yymx_asked = yymx_choose(yymx_self, yynode YYMX_MORE_ARGUMENTS);
            if (yymx_asked != YYMX_GO_ON)
                return yymx_asked;
        } else if (YYMX_HOLDS_VALUE(yynode) && !YYMX_IS_OPEN(yynode)) {
            yymx_push_node(yymx_self, yynode, yymx_self->yymerging);
            yymx_count_pushed(yymx_self);
        } else {
            /* A symbol derives itself, so its tree has no end. */
            return YYMX_EXHAUSTED;
        }
    }
    yymx_end_resolving(yymx_self);
    yymx_end_split(yymx_self);
    YYDPRINTF((stderr, "Returning to deterministic operation.\n"));
    return YYMX_GO_ON;
}

/* The action of the open reading has left its value on top of the plain stack. */
static void yymx_take_value(yymx_glr *yymx_self)
{
    const int yynode = yymx_self->yyopen, yymx_top = yymx_self->yymx_top;
    const int yykind = YYMX_SYMBOL_OF(YYMX_OPEN.yystate);
    int yynext = YYMX_OPEN_READING.yyolder;
    yymx_stand_for(yymx_self, yynode);
    if (!YYMX_OPEN.yymerges) {
        YYMX_OPEN.yyreadings = YYMX_NONE;
        yymx_close_node(yymx_self);
        yymx_count_pushed(yymx_self);
        if (yymx_self->yymerging) {
            YYMX_COPY_CELL(yymx_self->yycells, yynode, yymx_self->yystack, yymx_top);
            YYMX_NODE(yynode).yykind = yykind;
        }
        return;
    }
    --yymx_self->yymx_top;
    if (YYMX_HOLDS_VALUE(yynode)) {
        yymx_merge(yymx_self->yyrule, &YYMX_VALUE(yymx_self->yycells, yynode), &YYMX_VALUE(yymx_self->yystack, yymx_top));
        YYMX_DROP_CELL(yymx_self->yystack, yymx_top);
    } else {
        YYMX_MOVE_CELL(yymx_self->yycells, yynode, yymx_self->yystack, yymx_top);
        YYMX_OPEN.yykind = yykind;
    }
    while (yynext != YYMX_NONE && yymx_dprecs[YYMX_READING(yynext).yyrule] != yymx_dprecs[yymx_self->yyrule])
        yynext = YYMX_READING(yynext).yyolder;
    yymx_close_node(yymx_self);
    if (yynext != YYMX_NONE)
        yymx_open_node(yymx_self, yynode, yynext);
    else
        --yymx_self->yymerging;
}
