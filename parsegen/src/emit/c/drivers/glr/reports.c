#include "advance.c" //~
//~ The trace of a reduction, and the report of an ambiguity.
/* Whether a walk through newest readings goes into a node. Only a cycle leads to an open one. */
#define YYMX_HAS_PARTS(Node) \
    (!YYMX_HOLDS_VALUE(Node) && YYMX_NODE(Node).yyreadings != YYMX_NONE && !YYMX_IS_OPEN(Node))

#if API_DEBUG
static void yymx_trace_reduction(yymx_glr *yymx_self, int yyrule YYMX_MORE_PARAMETERS)
{
    const int yytests = yymx_self->yyhead_count > 0, yylength = YYMX_LENGTH_OF(yyrule);
    int yypart;
    YYMX_WRITE((stderr, "Reducing stack %d by rule %d (line %d):\n",
                yytests ? yymx_self->yyactive : -yymx_self->yyresolving, yyrule - 1, YY_CAST(int, yyrline[yyrule])));
    for (yypart = 1; yypart <= yylength; ++yypart) {
        const int yyslot = yymx_self->yymx_top - yylength + yypart;
        const int yykind = YYMX_SYMBOL_OF(yymx_self->yystates[yyslot]);
        const int yyabove = yylength - yypart;
        YYMX_WRITE((stderr, "   $%d ", yypart));
        if (yytests && !YYMX_HOLDS_VALUE(yymx_descend(yymx_self, YYMX_HEAD(yymx_self->yyactive).yynode, yyabove)))
            YYMX_WRITE((stderr, "= nterm %s () (unresolved)\n", YYMX_NAME(yykind)));
        else
            YYMX_TRACE_CELL("=", yykind, yymx_self->yystack, yyslot);
    }
}

/* Writes a line of a tree: a node, with the rule of its reading if that is not 0. */
static void yymx_write_node(const yymx_glr *yymx_self, int yynode, int yyrule, int yydepth)
{
    const int yystart = YYMX_NODE(YYMX_NODE(yynode).yybelow).yyend, yyend = YYMX_NODE(yynode).yyend;
    YYMX_WRITE((stderr, "%*s%s ", 2 * yydepth, "", YYMX_NAME(YYMX_SYMBOL_OF(YYMX_NODE(yynode).yystate))));
    if (yyrule)
        YYMX_WRITE((stderr, "-> <Rule %d, ", yyrule - 1));
    else
        YYMX_WRITE((stderr, "<"));
    if (yystart < yyend)
        YYMX_WRITE((stderr, "tokens %d .. %d>\n", yystart + 1, yyend));
    else
        YYMX_WRITE((stderr, "empty>\n"));
}

/* Writes the tree of one reading of a node. Below that, it follows the newest readings. */
static void yymx_write_tree(yymx_glr *yymx_self, int yynode, int yyreading)
{
    int yydepth = 1;
    yymx_open_node(yymx_self, yynode, yyreading);
    yymx_write_node(yymx_self, yynode, YYMX_OPEN_READING.yyrule, yydepth);
    while (yydepth > 0) {
        if (YYMX_OPEN.yydone == YYMX_OPEN_LENGTH) {
            yymx_close_node(yymx_self);
            --yydepth;
            continue;
        }
        yynode = yymx_nth_part(yymx_self, YYMX_OPEN.yydone++);
        if (YYMX_HAS_PARTS(yynode)) {
            yymx_open_node(yymx_self, yynode, YYMX_NODE(yynode).yyreadings);
            yymx_write_node(yymx_self, yynode, YYMX_OPEN_READING.yyrule, ++yydepth);
        } else {
            yymx_write_node(yymx_self, yynode, 0, yydepth + 1);
        }
    }
    YYMX_WRITE((stderr, "\n"));
}
#endif
//~ hole located

/* Gives a node that is next to be resolved the location of its newest reading, and runs no action.
   Tells whether there was memory for that. The slots above the plain stack serve as right sides. */
static int yymx_locate(yymx_glr *yymx_self, int yynode YYMX_MORE_PARAMETERS)
{
    const int yyouter = yymx_self->yyopen, yybefore = yymx_self->yymx_top + 1;
    int yyindex;
    YYMX_USE_PARAMETERS
    if (!yymx_reserve_slots(yymx_self, 1 + HOLE(longest_rule, 2)))
        return 0;
    YYMX_LOCATION(yymx_self->yystack, yybefore) = YYMX_LOCATION(yymx_self->yystack, yymx_self->yymx_top);
    yymx_open_node(yymx_self, yynode, YYMX_NODE(yynode).yyreadings);
    while (yymx_self->yyopen != yyouter) {
        const int yylength = YYMX_OPEN_LENGTH;
        if (YYMX_OPEN.yydone < yylength) {
            yynode = yymx_nth_part(yymx_self, YYMX_OPEN.yydone++);
            if (!YYMX_HOLDS_VALUE(yynode))
                YYMX_LOCATION(yymx_self->yycells, yynode) = YYMX_LOCATION(yymx_self->yystack, yybefore);
            if (YYMX_HAS_PARTS(yynode))
                yymx_open_node(yymx_self, yynode, YYMX_NODE(yynode).yyreadings);
        } else {
            yynode = yymx_self->yyopen;
            for (yyindex = 0; yyindex < yylength; ++yyindex)
                YYMX_LOCATION(yymx_self->yystack, yybefore + 1 + yyindex) =
                    YYMX_LOCATION(yymx_self->yycells, yymx_nth_part(yymx_self, yyindex));
            YYLLOC_DEFAULT(YYMX_LOCATION(yymx_self->yycells, yynode),
                           (yymx_self->yystack.yylocations + yybefore), yylength);
            yymx_close_node(yymx_self);
        }
        YYMX_LOCATION(yymx_self->yystack, yybefore) = YYMX_LOCATION(yymx_self->yycells, yynode);
    }
    return 1;
}
//~ end

/* Nothing settles between two readings of a node. */
static yymx_request yymx_report_ambiguity(yymx_glr *yymx_self, int yynode, int yyone, int yyother
                                          YYMX_MORE_PARAMETERS)
{
    YYMX_USE_PARAMETERS
    YY_USE(yyone);
    YY_USE(yyother);
    yymx_self->yyambiguous = yynode;
    YYMX_LOCATED(if (!yymx_locate(yymx_self, yynode YYMX_MORE_ARGUMENTS)) return YYMX_EXHAUSTED;)
#if API_DEBUG
    YYMX_WRITE((stderr, "Ambiguity detected.\nOption 1,\n"));
    yymx_write_tree(yymx_self, yynode, yyone);
    YYMX_WRITE((stderr, "Option 2,\n"));
    yymx_write_tree(yymx_self, yynode, yyother);
#endif
    return YYMX_AMBIGUOUS;
}
