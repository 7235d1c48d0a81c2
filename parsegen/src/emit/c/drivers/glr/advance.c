#include "graph.c" //~
//~ Several stacks in step. The order of their moves decides that of merged values and of the trace,
//~ and is the one that Bison's parsers show.
/* Makes the plain stack the first of several. Tells whether there was memory for that. */
static int yymx_begin_split(yymx_glr *yyglr)
{
    yymx_stack_head yyfirst = {0, 1, 0, YYMX_NONE, 0};
    if (!yymx_reserve_nodes(yyglr, 2))
        return 0;
    yymx_add_node(yyglr, 0, YYMX_NONE); /* For the real lookahead, while actions see others. */
    yymx_add_bottom(yyglr, yyglr->yyposition + 1);
    yyfirst.yynode = yyglr->yybottom;
    YYMX_HEAD(0) = yyfirst;
    yyglr->yyhead_count = 1;
    yyglr->yyturn = yyglr->yyactive = yyglr->yyhas_token = yyglr->yyeffort = 0;
    yyglr->yysnapshot = yyglr->yyopen = YYMX_NONE;
    return 1;
}

/* A node that holds a copy of the lookahead. */
static inline int yymx_copy_lookahead(yymx_glr *yyglr, int yystate, int yybelow)
{
    const int yynode = yymx_add_node(yyglr, yystate, yybelow);
    YYMX_COPY_CELL(yyglr->yycells, yynode, yyglr->yyahead, 0);
    YYMX_NODE(yynode).yykind = yyglr->yykind;
    return yynode;
}

static void yymx_kill_active(yymx_glr *yyglr)
{
    yyglr->yylast_dead = YYMX_HEAD(yyglr->yyactive).yynode;
    YYMX_HEAD(yyglr->yyactive).yynode = YYMX_NONE;
}

/* The state after a reduction that uncovers a node. */
static inline int yymx_state_after(const yymx_glr *yyglr, int yyrule, int yybelow)
{
    return YY_CAST(int, yymx_goto(yymx_gotos[yyrule], YYMX_STATE(YYMX_NODE(yybelow).yystate)));
}

/* The node with this state over yybelow that another stack has made since the last shift, if any. */
static inline int yymx_find_twin(yymx_glr *yyglr, int yystate, int yybelow)
{
    int yynode = YYMX_NODE(yybelow).yyover, yyoldest = YYMX_NONE, yyother;
    while (yynode != YYMX_NONE && YYMX_NODE(yynode).yyend == yyglr->yyposition) {
        if (YYMX_NODE(yynode).yystate == yystate)
            yyoldest = yynode;
        yynode = YYMX_NODE(yynode).yybeside;
    }
    /* One that was made must still be on a stack, whose older nodes lie lower. */
    for (yyother = 0; yyoldest != YYMX_NONE && yyother < yyglr->yyhead_count; ++yyother) {
        yynode = yyother == yyglr->yyactive ? YYMX_NONE : YYMX_HEAD(yyother).yynode;
        while (yynode >= yyoldest && YYMX_NODE(yynode).yyreadings != YYMX_NONE) {
            if (YYMX_NODE(yynode).yybelow == yybelow && YYMX_NODE(yynode).yystate == yystate) {
                YYDPRINTF((stderr, "Merging stack %d into stack %d.\n", yyglr->yyactive, yyother));
                return yynode;
            }
            if (++yyglr->yysteps == 10000) {
                yyglr->yysteps = 0;
                ++yyglr->yyeffort;
            }
            yynode = YYMX_NODE(yynode).yybelow;
        }
    }
    return YYMX_NONE;
}

/* Reduces on the active stack, and leaves the action for later. */
static void yymx_defer(yymx_glr *yyglr, int yyrule)
{
    yymx_stack_head *yyhead = &YYMX_HEAD(yyglr->yyactive);
    const int yybelow = yymx_descend(yyglr, yyhead->yynode, YYMX_LENGTH_OF(yyrule));
    const int yystate = yymx_state_after(yyglr, yyrule, yybelow);
    yymx_reading *yyreading = &YYMX_READING(yyglr->yyreading_count);
    int yynode;
    YYDPRINTF((stderr, "Reduced stack %d by rule %d (line %d); action deferred.  Now in state %d.\n",
               yyglr->yyactive, yyrule - 1, YY_CAST(int, yyrline[yyrule]), yystate));
    yyreading->yyrule = yyrule;
    yyreading->yylast = yyhead->yynode;
    yyreading->yycode = yyhead->yyhas_looked ? yyglr->yycode : YYMX_EMPTY;
    if (yyreading->yycode != YYMX_EMPTY && yyglr->yysnapshot == YYMX_NONE)
        yyglr->yysnapshot = yymx_copy_lookahead(yyglr, 0, YYMX_NONE);
    yyreading->yylookahead = yyreading->yycode == YYMX_EMPTY ? YYMX_NONE : yyglr->yysnapshot;

    yynode = yymx_find_twin(yyglr, yystate, yybelow);
    if (yynode != YYMX_NONE) {
        yymx_kill_active(yyglr);
    } else {
        yynode = yyhead->yynode = yymx_add_node(yyglr, yystate, yybelow);
        YYMX_NODE(yynode).yybeside = YYMX_NODE(yybelow).yyover;
        YYMX_NODE(yybelow).yyover = yynode;
    }
    yyreading->yyolder = YYMX_NODE(yynode).yyreadings;
    YYMX_NODE(yynode).yyreadings = yyglr->yyreading_count++;
}

/* Copies the symbols that a predicate can see from the active stack to the plain one. */
static yymx_request yymx_begin_test(yymx_glr *yyglr, int yyrule)
{
    int yynode = YYMX_HEAD(yyglr->yyactive).yynode;
    int yylowest = YYMX_NONE, yycount = 0;
    yymx_descend(yyglr, yynode, YYMX_LENGTH_OF(yyrule));
    for (; yycount < YY_CAST(int, yymx_reaches[yyrule]) && yynode != yyglr->yybottom; ++yycount) {
        YYMX_NODE(yynode).yyabove = yylowest;
        yylowest = yynode;
        yynode = YYMX_NODE(yynode).yybelow;
    }
    if (!yymx_reserve_slots(yyglr, yycount + 1))
        return YYMX_EXHAUSTED;
    yyglr->yyplain_top = yyglr->yytop;
    for (; yylowest != YYMX_NONE; yylowest = YYMX_NODE(yylowest).yyabove)
        yymx_push_node(yyglr, yylowest, 1);
    yyglr->yyrule = yyrule;
    return YYMX_RUN_ACTION;
}

/* Takes the copies back, and pops the rule's right side from the active stack. */
static void yymx_end_test(yymx_glr *yyglr)
{
    yymx_stack_head *yyhead = &YYMX_HEAD(yyglr->yyactive);
    for (; yyglr->yytop > yyglr->yyplain_top; --yyglr->yytop)
        YYMX_DROP_CELL(yyglr->yystack, yyglr->yytop);
    yyhead->yynode = yymx_descend(yyglr, yyhead->yynode, YYMX_LENGTH_OF(yyglr->yyrule));
    yyglr->yysnapshot = YYMX_NONE;
}

/* The predicate holds, and its rule's value is on top of the plain stack. */
static void yymx_pass_test(yymx_glr *yyglr)
{
    yymx_stack_head *yyhead = &YYMX_HEAD(yyglr->yyactive);
    const int yynode = yymx_add_node(yyglr, 0, YYMX_NONE);
    YYMX_NODE(yynode).yykind = YY_CAST(int, yyr1[yyglr->yyrule]);
    YYMX_MOVE_CELL(yyglr->yycells, yynode, yyglr->yystack, yyglr->yytop);
    --yyglr->yytop;
    yymx_end_test(yyglr);
    YYMX_NODE(yynode).yybelow = yyhead->yynode;
    YYMX_NODE(yynode).yystate = yymx_state_after(yyglr, yyglr->yyrule, yyhead->yynode);
    yyhead->yynode = yynode;
}

static void yymx_fail_test(yymx_glr *yyglr)
{
    const yymx_stack_head *yyhead = &YYMX_HEAD(yyglr->yyactive);
    YY_USE(yyhead);
    YYDPRINTF((stderr, "Parse on stack %d rejected by rule %d (line %d).\n", yyglr->yyactive,
               yyglr->yyrule - 1, YY_CAST(int, yyrline[yyglr->yyrule])));
    YYDPRINTF((stderr, "Stack %d dies%s.\n", yyglr->yyactive,
               yyhead->yyorigin != YYMX_NONE && yyhead->yynode == YYMX_HEAD(yyhead->yyorigin).yynode
                   ? "" : " (predicate failure or explicit user error)"));
    yymx_end_test(yyglr);
    yymx_kill_active(yyglr);
}

/* The active stack has the whole input. So may another, if a predicate has kept them from merging. */
static yymx_request yymx_accept_active(yymx_glr *yyglr)
{
    yymx_request yyrequest = YYMX_RESOLVE;
    int yyother;
    for (yyother = 0; yyother < yyglr->yyhead_count; ++yyother) {
        const int yynode = YYMX_HEAD(yyother).yynode;
        if (yyother != yyglr->yyactive && yynode != YYMX_NONE
            && YYMX_DEFAULT_OF(YYMX_NODE(yynode).yystate) == YYMX_ACCEPT_RULE)
            yyrequest = YYMX_AMBIGUOUS;
    }
    yyglr->yyambiguous = YYMX_HEAD(yyglr->yyactive).yynode;
    yymx_keep_stack(yyglr, yyglr->yyambiguous);
    return yyrequest;
}

/* Lets each stack reduce until it dies, merges or can shift. Gives YYMX_GO_ON when all have. After
   any other request, it goes on where it was. */
static yymx_request yymx_reduce_all(yymx_glr *yyglr)
{
    while (yyglr->yyturn < yyglr->yyhead_count) {
        yymx_stack_head *yyhead = &YYMX_HEAD(yyglr->yyactive);
        int yyaction = 0;
        if (yyhead->yynode != YYMX_NONE && !yyhead->yybranch) {
            const int yystate = YYMX_NODE(yyhead->yynode).yystate;
            const int yyasked = yyglr->yyhas_token;
            yyglr->yyhas_token = 0;
            if (!yyasked)
                YYDPRINTF((stderr, "Stack %d Entering state %d\n", yyglr->yyactive, yystate));
            yyaction = YYMX_DEFAULT_OF(yystate);
            if (YYMX_READS(yymx_rows[yystate])) {
                if (!yyasked && (yyglr->yykind == YYMX_EMPTY_KIND || YYMX_TRACING)) {
                    yyglr->yyhas_token = 1;
                    return YYMX_READ_TOKEN;
                }
                yyhead->yyhas_looked = 1;
                if (yyglr->yykind == YYMX_ERROR_KIND)
                    yyaction = 0;
                else if ((yyaction = yymx_row_action(yystate, yyglr->yykind, yyaction)) == 0)
                    yyhead->yybranch = yymx_split_list(yystate, yyglr->yykind);
            }
        }
        if (yyhead->yybranch) {
            yyaction = yymx_split_lists[yyhead->yybranch++];
            if (yyaction == 0) {
                yyaction = yymx_split_lists[yyhead->yybranch];
                yyhead->yybranch = 0;
            } else {
                yymx_stack_head yynew = *yyhead;
                if (!yymx_reserve_nodes(yyglr, 1))
                    return YYMX_EXHAUSTED;
                YYDPRINTF((stderr, "Splitting off stack %d from %d.\n",
                           yyglr->yyhead_count, yyglr->yyactive));
                yynew.yybranch = 0;
                yynew.yyorigin = yyglr->yyactive;
                yyglr->yyactive = yyglr->yyhead_count++;
                YYMX_HEAD(yyglr->yyactive) = yynew;
            }
        }
        if (yyaction == YYMX_ACCEPT_RULE)
            return yymx_accept_active(yyglr);
        if (yyaction > 0) {
            if (!yymx_reserve_nodes(yyglr, YYMX_LENGTH_OF(yyaction) + 2) || yyglr->yyeffort > YYMX_MOST_ITEMS)
                return YYMX_EXHAUSTED;
            if (yymx_reaches[yyaction])
                return yymx_begin_test(yyglr, yyaction);
            yymx_defer(yyglr, yyaction);
            continue;
        }
        if (yyaction == 0 && yyhead->yynode != YYMX_NONE) {
            YYDPRINTF((stderr, "Stack %d dies.\n", yyglr->yyactive));
            yymx_kill_active(yyglr);
        }
        yyhead->yytarget = -yyaction;
        yyglr->yyactive = yyhead->yyorigin == YYMX_NONE ? ++yyglr->yyturn : yyhead->yyorigin;
        yyhead->yyorigin = YYMX_NONE;
    }
    return YYMX_GO_ON;
}

static void yymx_remove_dead(yymx_glr *yyglr)
{
    int yystack, yycount = 0;
    for (yystack = 0; yystack < yyglr->yyhead_count; ++yystack) {
        const yymx_stack_head *yyhead = &YYMX_HEAD(yystack);
        /* A predicate may have changed the token that a stack was about to shift. */
        if (yyhead->yynode != YYMX_NONE && YYMX_SYMBOL_OF(yyhead->yytarget) != yyglr->yykind) {
            yyglr->yyactive = yystack;
            yymx_kill_active(yyglr);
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
    yyglr->yyhead_count = yycount;
}

/* Parses on all stacks, until it needs yyparse or one stack is left. */
static yymx_request yymx_advance(yymx_glr *yyglr YYMX_MORE_PARAMETERS)
{
    YYMX_USE_PARAMETERS
    do {
        const yymx_request yyrequest = yymx_reduce_all(yyglr);
        int yystack;
        if (yyrequest != YYMX_GO_ON)
            return yyrequest;
        yymx_remove_dead(yyglr);
        if (yyglr->yyhead_count == 0) {
            YYDPRINTF((stderr, "Restoring last deleted stack as stack #0.\n"));
            yymx_keep_stack(yyglr, yyglr->yylast_dead);
            return YYMX_STUCK;
        }
        if (!yymx_reserve_nodes(yyglr, yyglr->yyhead_count))
            return YYMX_EXHAUSTED;
        ++yyglr->yyposition;
        for (yystack = 0; yystack < yyglr->yyhead_count; ++yystack) {
            yymx_stack_head *yyhead = &YYMX_HEAD(yystack);
            YYDPRINTF((stderr, "On stack %d, ", yystack));
            YYMX_TRACE_CELL("shifting", yyglr->yykind, yyglr->yyahead, 0);
            yyhead->yynode = yymx_copy_lookahead(yyglr, yyhead->yytarget, yyhead->yynode);
            yyhead->yyhas_looked = 0;
            YYDPRINTF((stderr, "Stack %d now in state %d\n", yystack, yyhead->yytarget));
        }
        YYMX_DROP_CELL(yyglr->yyahead, 0);
        yyglr->yycode = YYMX_EMPTY;
        yyglr->yykind = YYMX_EMPTY_KIND;
        yyglr->yysnapshot = YYMX_NONE;
        yyglr->yyturn = yyglr->yyactive = 0;
    } while (yyglr->yyhead_count > 1);
    yymx_keep_stack(yyglr, YYMX_HEAD(0).yynode);
    return YYMX_RESOLVE;
}
