#include "graph.c" //~
//~ Several stacks in step. The order of their moves decides that of merged values and of the trace,
//~ and is the one that Bison's parsers show.
/* Makes the plain stack the first of several. Tells whether there was memory for that. */
static int yymx_begin_split(yymx_glr *yymx_self)
{
    yymx_stack_head yyfirst = {0, 1, 0, YYMX_NONE, 0};
    if (!yymx_reserve_nodes(yymx_self, 2))
        return 0;
    yymx_add_node(yymx_self, 0, YYMX_NONE); /* For the real lookahead, while actions see others. */
    yymx_add_bottom(yymx_self, yymx_self->yyposition + 1);
    yyfirst.yynode = yymx_self->yybottom;
    YYMX_HEAD(0) = yyfirst;
    yymx_self->yyhead_count = 1;
    yymx_self->yyturn = yymx_self->yyactive = yymx_self->yyhas_token = yymx_self->yyeffort = 0;
    yymx_self->yysnapshot = yymx_self->yyopen = YYMX_NONE;
    return 1;
}

/* A node that holds a copy of the lookahead. */
static inline int yymx_copy_lookahead(yymx_glr *yymx_self, int yystate, int yybelow)
{
    const int yynode = yymx_add_node(yymx_self, yystate, yybelow);
    YYMX_COPY_CELL(yymx_self->yycells, yynode, yymx_self->yyahead, 0);
    YYMX_NODE(yynode).yykind = yymx_self->yykind;
    return yynode;
}

static void yymx_kill_active(yymx_glr *yymx_self)
{
    yymx_self->yylast_dead = YYMX_HEAD(yymx_self->yyactive).yynode;
    YYMX_HEAD(yymx_self->yyactive).yynode = YYMX_NONE;
}

/* The state after a reduction that uncovers a node. */
static inline int yymx_state_after(const yymx_glr *yymx_self, int yyrule, int yybelow)
{
    return YY_CAST(int, yymx_goto(yymx_gotos[yyrule], YYMX_STATE(YYMX_NODE(yybelow).yystate)));
}

/* The node with this state over yybelow that another stack has made since the last shift, if any. */
static inline int yymx_find_twin(yymx_glr *yymx_self, int yystate, int yybelow)
{
    int yynode = YYMX_NODE(yybelow).yyover, yyoldest = YYMX_NONE, yyother;
    while (yynode != YYMX_NONE && YYMX_NODE(yynode).yyend == yymx_self->yyposition) {
        if (YYMX_NODE(yynode).yystate == yystate)
            yyoldest = yynode;
        yynode = YYMX_NODE(yynode).yybeside;
    }
    /* One that was made must still be on a stack, whose older nodes lie lower. */
    for (yyother = 0; yyoldest != YYMX_NONE && yyother < yymx_self->yyhead_count; ++yyother) {
        yynode = yyother == yymx_self->yyactive ? YYMX_NONE : YYMX_HEAD(yyother).yynode;
        while (yynode >= yyoldest && YYMX_NODE(yynode).yyreadings != YYMX_NONE) {
            if (YYMX_NODE(yynode).yybelow == yybelow && YYMX_NODE(yynode).yystate == yystate) {
                YYDPRINTF((stderr, "Merging stack %d into stack %d.\n", yymx_self->yyactive, yyother));
                return yynode;
            }
            if (++yymx_self->yysteps == 10000) {
                yymx_self->yysteps = 0;
                ++yymx_self->yyeffort;
            }
            yynode = YYMX_NODE(yynode).yybelow;
        }
    }
    return YYMX_NONE;
}

/* Reduces on the active stack, and leaves the action for later. */
static void yymx_defer(yymx_glr *yymx_self, int yyrule)
{
    yymx_stack_head *yyhead = &YYMX_HEAD(yymx_self->yyactive);
    const int yybelow = yymx_descend(yymx_self, yyhead->yynode, YYMX_LENGTH_OF(yyrule));
    const int yystate = yymx_state_after(yymx_self, yyrule, yybelow);
    yymx_reading *yyreading = &YYMX_READING(yymx_self->yyreading_count);
    int yynode;
    YYDPRINTF((stderr, "Reduced stack %d by rule %d (line %d); action deferred.  Now in state %d.\n",
               yymx_self->yyactive, yyrule - 1, YY_CAST(int, yyrline[yyrule]), yystate));
    yyreading->yyrule = yyrule;
    yyreading->yylast = yyhead->yynode;
    yyreading->yycode = yyhead->yyhas_looked ? yymx_self->yycode : YYMX_EMPTY;
    if (yyreading->yycode != YYMX_EMPTY && yymx_self->yysnapshot == YYMX_NONE)
        yymx_self->yysnapshot = yymx_copy_lookahead(yymx_self, 0, YYMX_NONE);
    yyreading->yylookahead = yyreading->yycode == YYMX_EMPTY ? YYMX_NONE : yymx_self->yysnapshot;

    yynode = yymx_find_twin(yymx_self, yystate, yybelow);
    if (yynode != YYMX_NONE) {
        yymx_kill_active(yymx_self);
    } else {
        yynode = yyhead->yynode = yymx_add_node(yymx_self, yystate, yybelow);
        YYMX_NODE(yynode).yybeside = YYMX_NODE(yybelow).yyover;
        YYMX_NODE(yybelow).yyover = yynode;
    }
    yyreading->yyolder = YYMX_NODE(yynode).yyreadings;
    YYMX_NODE(yynode).yyreadings = yymx_self->yyreading_count++;
}

/* Copies the symbols that a predicate can see from the active stack to the plain one. */
static yymx_request yymx_begin_test(yymx_glr *yymx_self, int yyrule)
{
    int yynode = YYMX_HEAD(yymx_self->yyactive).yynode;
    int yylowest = YYMX_NONE, yycount = 0;
    yymx_descend(yymx_self, yynode, YYMX_LENGTH_OF(yyrule));
    for (; yycount < YY_CAST(int, yymx_reaches[yyrule]) && yynode != yymx_self->yybottom; ++yycount) {
        YYMX_NODE(yynode).yyabove = yylowest;
        yylowest = yynode;
        yynode = YYMX_NODE(yynode).yybelow;
    }
    if (!yymx_reserve_slots(yymx_self, yycount + 1))
        return YYMX_EXHAUSTED;
    yymx_self->yyplain_top = yymx_self->yymx_top;
    for (; yylowest != YYMX_NONE; yylowest = YYMX_NODE(yylowest).yyabove)
        yymx_push_node(yymx_self, yylowest, 1);
    yymx_self->yyrule = yyrule;
    return YYMX_RUN_ACTION;
}

/* Takes the copies back, and pops the rule's right side from the active stack. */
static void yymx_end_test(yymx_glr *yymx_self)
{
    yymx_stack_head *yyhead = &YYMX_HEAD(yymx_self->yyactive);
    for (; yymx_self->yymx_top > yymx_self->yyplain_top; --yymx_self->yymx_top)
        YYMX_DROP_CELL(yymx_self->yystack, yymx_self->yymx_top);
    yyhead->yynode = yymx_descend(yymx_self, yyhead->yynode, YYMX_LENGTH_OF(yymx_self->yyrule));
    yymx_self->yysnapshot = YYMX_NONE;
}

/* The predicate holds, and its rule's value is on top of the plain stack. */
static void yymx_pass_test(yymx_glr *yymx_self)
{
    yymx_stack_head *yyhead = &YYMX_HEAD(yymx_self->yyactive);
    const int yynode = yymx_add_node(yymx_self, 0, YYMX_NONE);
    YYMX_NODE(yynode).yykind = YY_CAST(int, yyr1[yymx_self->yyrule]);
    YYMX_MOVE_CELL(yymx_self->yycells, yynode, yymx_self->yystack, yymx_self->yymx_top);
    --yymx_self->yymx_top;
    yymx_end_test(yymx_self);
    YYMX_NODE(yynode).yybelow = yyhead->yynode;
    YYMX_NODE(yynode).yystate = yymx_state_after(yymx_self, yymx_self->yyrule, yyhead->yynode);
    yyhead->yynode = yynode;
}

static void yymx_fail_test(yymx_glr *yymx_self)
{
    const yymx_stack_head *yyhead = &YYMX_HEAD(yymx_self->yyactive);
    YY_USE(yyhead);
    YYDPRINTF((stderr, "Parse on stack %d rejected by rule %d (line %d).\n", yymx_self->yyactive,
               yymx_self->yyrule - 1, YY_CAST(int, yyrline[yymx_self->yyrule])));
    YYDPRINTF((stderr, "Stack %d dies%s.\n", yymx_self->yyactive,
               yyhead->yyorigin != YYMX_NONE && yyhead->yynode == YYMX_HEAD(yyhead->yyorigin).yynode
                   ? "" : " (predicate failure or explicit user error)"));
    yymx_end_test(yymx_self);
    yymx_kill_active(yymx_self);
}

/* The active stack has the whole input. So may another, if a predicate has kept them from merging. */
static yymx_request yymx_accept_active(yymx_glr *yymx_self)
{
    yymx_request yymx_asked = YYMX_RESOLVE;
    int yyother;
    for (yyother = 0; yyother < yymx_self->yyhead_count; ++yyother) {
        const int yynode = YYMX_HEAD(yyother).yynode;
        if (yyother != yymx_self->yyactive && yynode != YYMX_NONE
            && YYMX_DEFAULT_OF(YYMX_NODE(yynode).yystate) == YYMX_ACCEPT_RULE)
            yymx_asked = YYMX_AMBIGUOUS;
    }
    yymx_self->yyambiguous = YYMX_HEAD(yymx_self->yyactive).yynode;
    yymx_keep_stack(yymx_self, yymx_self->yyambiguous);
    return yymx_asked;
}

/* Lets each stack reduce until it dies, merges or can shift. Gives YYMX_GO_ON when all have. After
   any other request, it goes on where it was. */
static yymx_request yymx_reduce_all(yymx_glr *yymx_self)
{
    while (yymx_self->yyturn < yymx_self->yyhead_count) {
        yymx_stack_head *yyhead = &YYMX_HEAD(yymx_self->yyactive);
        int yymx_action = 0;
        if (yyhead->yynode != YYMX_NONE && !yyhead->yybranch) {
            const int yystate = YYMX_NODE(yyhead->yynode).yystate;
            const int yyasked = yymx_self->yyhas_token;
            yymx_self->yyhas_token = 0;
            if (!yyasked)
                YYDPRINTF((stderr, "Stack %d Entering state %d\n", yymx_self->yyactive, yystate));
            yymx_action = YYMX_DEFAULT_OF(yystate);
            if (YYMX_READS(yymx_rows[yystate])) {
                if (!yyasked && (yymx_self->yykind == YYMX_EMPTY_KIND || YYMX_TRACING)) {
                    yymx_self->yyhas_token = 1;
                    return YYMX_READ_TOKEN;
                }
                yyhead->yyhas_looked = 1;
                if (yymx_self->yykind == YYMX_ERROR_KIND)
                    yymx_action = 0;
                else if ((yymx_action = yymx_row_action(yystate, yymx_self->yykind, yymx_action)) == 0)
                    yyhead->yybranch = yymx_split_list(yystate, yymx_self->yykind);
            }
        }
        if (yyhead->yybranch) {
            yymx_action = yymx_split_lists[yyhead->yybranch++];
            if (yymx_action == 0) {
                yymx_action = yymx_split_lists[yyhead->yybranch];
                yyhead->yybranch = 0;
            } else {
                yymx_stack_head yynew = *yyhead;
                if (!yymx_reserve_nodes(yymx_self, 1))
                    return YYMX_EXHAUSTED;
                YYDPRINTF((stderr, "Splitting off stack %d from %d.\n",
                           yymx_self->yyhead_count, yymx_self->yyactive));
                yynew.yybranch = 0;
                yynew.yyorigin = yymx_self->yyactive;
                yymx_self->yyactive = yymx_self->yyhead_count++;
                YYMX_HEAD(yymx_self->yyactive) = yynew;
            }
        }
        if (yymx_action == YYMX_ACCEPT_RULE)
            return yymx_accept_active(yymx_self);
        if (yymx_action > 0) {
            if (!yymx_reserve_nodes(yymx_self, YYMX_LENGTH_OF(yymx_action) + 2) || yymx_self->yyeffort > YYMX_MOST_ITEMS)
                return YYMX_EXHAUSTED;
            if (yymx_reaches[yymx_action])
                return yymx_begin_test(yymx_self, yymx_action);
            yymx_defer(yymx_self, yymx_action);
            continue;
        }
        if (yymx_action == 0 && yyhead->yynode != YYMX_NONE) {
            YYDPRINTF((stderr, "Stack %d dies.\n", yymx_self->yyactive));
            yymx_kill_active(yymx_self);
        }
        yyhead->yytarget = -yymx_action;
        yymx_self->yyactive = yyhead->yyorigin == YYMX_NONE ? ++yymx_self->yyturn : yyhead->yyorigin;
        yyhead->yyorigin = YYMX_NONE;
    }
    return YYMX_GO_ON;
}

static void yymx_remove_dead(yymx_glr *yymx_self)
{
    int yystack, yycount = 0;
    for (yystack = 0; yystack < yymx_self->yyhead_count; ++yystack) {
        const yymx_stack_head *yyhead = &YYMX_HEAD(yystack);
        /* A predicate may have changed the token that a stack was about to shift. */
        if (yyhead->yynode != YYMX_NONE && YYMX_SYMBOL_OF(yyhead->yytarget) != yymx_self->yykind) {
            yymx_self->yyactive = yystack;
            yymx_kill_active(yymx_self);
        }
        if (yyhead->yynode == YYMX_NONE) {
            if (yycount == yystack)
                YYDPRINTF((stderr, "Removing dead stacks.\n"));
            continue;
        }
        if (yycount != yystack)
            YYDPRINTF((stderr, "Rename stack %d -> %d.\n", yystack, yycount));
        YYMX_HEAD(yycount++) = *yyhead;
    }
    yymx_self->yyhead_count = yycount;
}

/* Parses on all stacks, until it needs yyparse or one stack is left. */
static yymx_request yymx_advance(yymx_glr *yymx_self YYMX_MORE_PARAMETERS)
{
    YYMX_USE_PARAMETERS
    do {
        const yymx_request yymx_asked = yymx_reduce_all(yymx_self);
        int yystack;
        if (yymx_asked != YYMX_GO_ON)
            return yymx_asked;
        yymx_remove_dead(yymx_self);
        if (yymx_self->yyhead_count == 0) {
            YYDPRINTF((stderr, "Restoring last deleted stack as stack #0.\n"));
            yymx_keep_stack(yymx_self, yymx_self->yylast_dead);
            return YYMX_STUCK;
        }
        if (!yymx_reserve_nodes(yymx_self, yymx_self->yyhead_count))
            return YYMX_EXHAUSTED;
        ++yymx_self->yyposition;
        for (yystack = 0; yystack < yymx_self->yyhead_count; ++yystack) {
            yymx_stack_head *yyhead = &YYMX_HEAD(yystack);
            YYDPRINTF((stderr, "On stack %d, ", yystack));
            YYMX_TRACE_CELL("shifting", yymx_self->yykind, yymx_self->yyahead, 0);
            yyhead->yynode = yymx_copy_lookahead(yymx_self, yyhead->yytarget, yyhead->yynode);
            yyhead->yyhas_looked = 0;
            YYDPRINTF((stderr, "Stack %d now in state %d\n", yystack, yyhead->yytarget));
        }
        YYMX_DROP_CELL(yymx_self->yyahead, 0);
        yymx_self->yycode = YYMX_EMPTY;
        yymx_self->yykind = YYMX_EMPTY_KIND;
        yymx_self->yysnapshot = YYMX_NONE;
        yymx_self->yyturn = yymx_self->yyactive = 0;
    } while (yymx_self->yyhead_count > 1);
    yymx_keep_stack(yymx_self, YYMX_HEAD(0).yynode);
    return YYMX_RESOLVE;
}
