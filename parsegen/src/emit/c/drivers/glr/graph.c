#ifndef SAMPLE_CLASS //~
#include "values.c" //~
#endif //~
//~ The data of a GLR parser.
/* While there is one stack, the parser is an LR parser with a plain stack. At a conflict it splits:
   the stacks are then paths in a tree of nodes, whose bottom is the top of the plain stack. A
   reduction runs no action, but notes a reading of the new node. Stacks that reach one state over
   one node merge, and the node above has a reading from each.

       plain stack   bottom         heads
       ... prog      [TYPE] --+-- [expr] -- [')']    reading of expr: rule 5, ending in [ID]
                              +-- [name] -- [')']    reading of name: rule 9, ending in [ID]

   When one stack is left, its nodes are resolved: their readings are replayed on the plain stack.
   No function here calls itself, since the readings may nest as deep as the input is long. */

#define YYMX_NONE (-1)

/* The most slots of the plain stack, and the most nodes, readings and stacks. */
#if defined YYSTACKEXPANDABLE && !YYSTACKEXPANDABLE
# define YYMX_MOST_ITEMS YYINITDEPTH
#else
# define YYMX_MOST_ITEMS (YYMAXDEPTH < 0x3FFFFFFF ? YY_CAST(int, YYMAXDEPTH) : 0x3FFFFFFF)
#endif

/* The code in its argument counts tokens, for the report of an ambiguity. */
#if API_DEBUG
# define YYMX_COUNTED(Code) Code
#else
# define YYMX_COUNTED(Code)
#endif

/* A store is an array of cells, each with room for a value and a location. */
typedef struct {
    yymx_stored *yyvalues;
    YYMX_LOCATED(yymx_location *yylocations;)
} yymx_store;

#define YYMX_VALUE(Store, Cell) ((Store).yyvalues[Cell])
#define YYMX_LOCATION(Store, Cell) ((Store).yylocations[Cell])
#define YYMX_COPY_CELL(To, ToCell, From, FromCell) \
    do { \
        YYMX_VALUE(To, ToCell) = YYMX_VALUE(From, FromCell); \
        YYMX_LOCATED(YYMX_LOCATION(To, ToCell) = YYMX_LOCATION(From, FromCell);) \
    } while (0)
#define YYMX_MOVE_CELL(To, ToCell, From, FromCell) \
    do { \
        YYMX_TAKE(YYMX_VALUE(To, ToCell), YYMX_VALUE(From, FromCell)); \
        YYMX_LOCATED(YYMX_LOCATION(To, ToCell) = YYMX_LOCATION(From, FromCell);) \
    } while (0)
#define YYMX_DROP_CELL(Store, Cell) YYMX_DROP(YYMX_VALUE(Store, Cell))
#define YYMX_TRACE_CELL(YYTitle, YYKind, YYStore, YYCell) \
    YY_SYMBOL_PRINT(YYTitle, YYKind, &YYMX_VALUE(YYStore, YYCell), &YYMX_LOCATION(YYStore, YYCell))
/* Runs the %destructor, and drops the value. */
#define YYMX_DISCARD_CELL(YYTitle, YYKind, YYStore, YYCell) \
    YYMX_DESTRUCT(YYTitle, YYKind, &YYMX_VALUE(YYStore, YYCell), &YYMX_LOCATION(YYStore, YYCell))

/* A symbol on one or more stacks. */
typedef struct {
    int yystate;
    int yybelow;
    int yyend;      /* The number of tokens up to its end. */
    int yykind;     /* That of the symbol in its cell, or the empty kind while that is vacant. */
    int yyreadings; /* The newest. A token has none, nor has what the plain stack held. */
    int yyover;     /* The newest node that a reduction has put over it, */
    int yybeside;   /* and the one before this over its own node below. */
    int yyabove;    /* Its successor on the stack that is left. */
    /* While the node is open, a walk is within one of its readings. */
    int yyopen_reading;
    int yyparent;
    int yydone;     /* How many parts of that reading the walk has passed. */
    int yymerges;   /* Whether the values of several readings are to be merged. */
} yymx_node;

/* A deferred reduction. */
typedef struct {
    int yyrule;
    int yylast;      /* The node that was on top. */
    int yycode;      /* The lookahead as the stack knew it, */
    int yylookahead; /* and a node that holds a copy of it, if there was one. */
    int yyolder;     /* The next reading of its node. */
} yymx_reading;

/* One of the stacks. */
typedef struct {
    int yynode;       /* Its top, or none once it has died. */
    int yyhas_looked; /* Whether it has needed the lookahead. */
    int yybranch;     /* While it splits, its place in yymx_split_lists, and else 0. */
    int yyorigin;     /* The stack that waits for this one, which has just split off. */
    int yytarget;     /* The state into which it will shift. */
} yymx_stack_head;

typedef struct {
    /* The plain stack. yyparse keeps its own top, and tells it only before it calls on these functions. */
    yy_state_t *yystates;
    yymx_store yystack;
    YYMX_COUNTED(int *yyends;)
    int yymx_top, yystack_room;
    int yyposition; /* The number of tokens shifted. */

    /* The lookahead: a store of one cell, with the code and the kind of the token in it. */
    yymx_store yyahead;
    int yycode, yykind;
    int yysnapshot; /* The node that has a copy of it, if one does. */

    /* Each node has the cell of its number. There are no nodes while there is one stack. */
    yymx_node *yynodes;
    yymx_store yycells;
    yymx_reading *yyreadings;
    yymx_stack_head *yyheads;
    int yynode_count, yyreading_count, yyhead_count, yyroom;
    int yybottom;

    /* While there are several stacks. */
    int yyturn;       /* The stack whose turn it is. */
    int yyactive;     /* That one, or one that has split off it. */
    int yyhas_token;  /* Whether yyparse has just been asked for the lookahead. */
    int yylast_dead;  /* The top of the stack that died last. */
    int yysteps, yyeffort; /* The nodes that searches for a twin have passed: units, and tens of thousands. */
    int yyplain_top;  /* That of the plain stack, under what a predicate is shown. */

    /* Once one stack is left. */
    int yyresolving;
    int yylowest, yyhighest; /* Its nodes that are not yet on the plain stack, if any. */
    int yyopen;              /* The innermost open node. */
    int yymerging;           /* How many open nodes merge. Values may be needed again while any does. */
    int yyheld_code;         /* That of the real lookahead, which waits in the first cell. */

    int yyrule;      /* The rule whose action yyparse is asked to run. */
    int yyambiguous; /* The node whose location an ambiguity has. */
#ifdef SAMPLE_CLASS //~
    //~ hole host
    yymx_parser *yyhost;
    //~ end
#endif //~
} yymx_glr;

/* What the functions below ask of yyparse. */
typedef enum {
    YYMX_READ_TOKEN,
    YYMX_RUN_ACTION,
    YYMX_RESOLVE,   /* One stack is left. */
    YYMX_STUCK,     /* The same, but it has met a syntax error. */
    YYMX_GO_ON,     /* All is on the plain stack. */
    YYMX_AMBIGUOUS,
    YYMX_EXHAUSTED
} yymx_request;

#define YYMX_NODE(Node) (yymx_self->yynodes[Node])
#define YYMX_READING(Reading) (yymx_self->yyreadings[Reading])
#define YYMX_HEAD(Stack) (yymx_self->yyheads[Stack])
#define YYMX_SYMBOL_OF(State) YY_CAST(int, yystos[State])
#define YYMX_LENGTH_OF(Rule) YY_CAST(int, yyr2[Rule])
#define YYMX_HOLDS_VALUE(Node) (YYMX_NODE(Node).yykind != YYMX_EMPTY_KIND)

/* The room to which arrays grow that need yyneeded, or 0 if that is past the limit. */
static int yymx_next_room(int yyroom, int yyneeded)
{
    const int yymost = YYMX_MOST_ITEMS;
    yyroom = yyroom == 0 ? YYINITDEPTH : 2 * yyroom;
    yyroom = yyroom < yyneeded ? yyneeded : yyroom;
    return yyneeded > yymost ? 0 : yyroom < yymost ? yyroom : yymost;
}

static int yymx_grow_store(yymx_store *yystore, int yyused, int yyroom)
{
    YYMX_GROW(yymx_stored, yystore->yyvalues, yyused, yyroom);
    YYMX_LOCATED(YYMX_GROW(yymx_location, yystore->yylocations, yyused, yyroom);)
    return 1;
}

static int yymx_grow_stack(yymx_glr *yymx_self, int yyneeded)
{
    const int yyused = yymx_self->yymx_top + 1;
    const int yyroom = yymx_next_room(yymx_self->yystack_room, yyneeded);
    if (!yyroom)
        return 0;
    YYMX_GROW(yy_state_t, yymx_self->yystates, yyused, yyroom);
    YYMX_COUNTED(YYMX_GROW(int, yymx_self->yyends, yyused, yyroom);)
    if (!yymx_grow_store(&yymx_self->yystack, yyused, yyroom))
        return 0;
    yymx_self->yystack_room = yyroom;
    return 1;
}

/* Makes room for yycount more slots on the plain stack. Tells whether it could. */
static inline int yymx_reserve_slots(yymx_glr *yymx_self, int yycount)
{
    const int yyneeded = yymx_self->yymx_top + 1 + yycount;
    return YYMX_MOSTLY(yyneeded <= yymx_self->yystack_room) || yymx_grow_stack(yymx_self, yyneeded);
}

static int yymx_grow_graph(yymx_glr *yymx_self, int yyneeded)
{
    const int yyroom = yymx_next_room(yymx_self->yyroom, yyneeded);
    if (!yyroom)
        return 0;
    YYMX_GROW(yymx_node, yymx_self->yynodes, yymx_self->yynode_count, yyroom);
    YYMX_GROW(yymx_reading, yymx_self->yyreadings, yymx_self->yyreading_count, yyroom);
    YYMX_GROW(yymx_stack_head, yymx_self->yyheads, yymx_self->yyhead_count, yyroom);
    if (!yymx_grow_store(&yymx_self->yycells, yymx_self->yynode_count, yyroom))
        return 0;
    yymx_self->yyroom = yyroom;
    return 1;
}

/* Makes room for yycount more nodes, readings and stacks. Tells whether it could. */
static inline int yymx_reserve_nodes(yymx_glr *yymx_self, int yycount)
{
    int yyused = yymx_self->yynode_count;
    yyused = yyused < yymx_self->yyreading_count ? yymx_self->yyreading_count : yyused;
    yyused = yyused < yymx_self->yyhead_count ? yymx_self->yyhead_count : yyused;
    return YYMX_MOSTLY(yyused + yycount <= yymx_self->yyroom) || yymx_grow_graph(yymx_self, yyused + yycount);
}

static void yymx_release(yymx_glr *yymx_self)
{
    YYMX_RELEASE(yymx_self->yystates);
    YYMX_RELEASE(yymx_self->yystack.yyvalues);
    YYMX_LOCATED(YYMX_RELEASE(yymx_self->yystack.yylocations);)
    YYMX_COUNTED(YYMX_RELEASE(yymx_self->yyends);)
    YYMX_RELEASE(yymx_self->yynodes);
    YYMX_RELEASE(yymx_self->yycells.yyvalues);
    YYMX_LOCATED(YYMX_RELEASE(yymx_self->yycells.yylocations);)
    YYMX_RELEASE(yymx_self->yyreadings);
    YYMX_RELEASE(yymx_self->yyheads);
}

/* A node without a value or a reading, which ends at the last token shifted. */
static inline int yymx_add_node(yymx_glr *yymx_self, int yystate, int yybelow)
{
    yymx_node *yynode = &YYMX_NODE(yymx_self->yynode_count);
    yynode->yystate = yystate;
    yynode->yybelow = yybelow;
    yynode->yyend = yymx_self->yyposition;
    yynode->yykind = YYMX_EMPTY_KIND;
    yynode->yyreadings = yynode->yyover = yynode->yyopen_reading = YYMX_NONE;
    return yymx_self->yynode_count++;
}

/* Makes the top of the plain stack the bottom of the tree. Without a count of tokens, all that
   matters is that it ends before yyend. */
static void yymx_add_bottom(yymx_glr *yymx_self, int yyend)
{
    yymx_self->yybottom = yymx_add_node(yymx_self, yymx_self->yystates[yymx_self->yymx_top], YYMX_NONE);
    YYMX_COUNTED(yyend = yymx_self->yyends[yymx_self->yymx_top] + 1;)
    YYMX_NODE(yymx_self->yybottom).yyend = yyend - 1;
}

/* The node yycount places below one. Each slot of the plain stack that this passes becomes a node,
   for which there must be room. */
static inline int yymx_descend(yymx_glr *yymx_self, int yynode, int yycount)
{
    for (; yycount > 0; --yycount) {
        if (yynode == yymx_self->yybottom) {
            YYMX_NODE(yynode).yykind = YYMX_SYMBOL_OF(YYMX_NODE(yynode).yystate);
            YYMX_MOVE_CELL(yymx_self->yycells, yynode, yymx_self->yystack, yymx_self->yymx_top);
            --yymx_self->yymx_top;
            yymx_add_bottom(yymx_self, YYMX_NODE(yynode).yyend);
            YYMX_NODE(yynode).yybelow = yymx_self->yybottom;
        }
        yynode = YYMX_NODE(yynode).yybelow;
    }
    return yynode;
}

/* Gives the top slot of the plain stack the state of a node. */
static inline void yymx_stand_for(yymx_glr *yymx_self, int yynode)
{
    yymx_self->yystates[yymx_self->yymx_top] = YY_CAST(yy_state_t, YYMX_NODE(yynode).yystate);
    YYMX_COUNTED(yymx_self->yyends[yymx_self->yymx_top] = YYMX_NODE(yynode).yyend;)
}

/* Puts a node on the plain stack, which must have room. Its value is moved unless it is needed
   again. If it has none, the slot gets a blank one. */
static inline void yymx_push_node(yymx_glr *yymx_self, int yynode, int yyneeded_again)
{
    const int yymx_top = yymx_self->yymx_top + 1;
    if (!YYMX_HOLDS_VALUE(yynode)) {
        YYMX_BLANK(YYMX_VALUE(yymx_self->yystack, yymx_top), YYMX_SYMBOL_OF(YYMX_NODE(yynode).yystate));
        YYMX_LOCATED(YYMX_LOCATION(yymx_self->yystack, yymx_top) = YYMX_LOCATION(yymx_self->yystack, yymx_top - 1);)
    } else if (yyneeded_again) {
        YYMX_COPY_CELL(yymx_self->yystack, yymx_top, yymx_self->yycells, yynode);
    } else {
        YYMX_MOVE_CELL(yymx_self->yystack, yymx_top, yymx_self->yycells, yynode);
        YYMX_NODE(yynode).yykind = YYMX_EMPTY_KIND;
    }
    yymx_self->yymx_top = yymx_top;
    yymx_stand_for(yymx_self, yynode);
}

/* Runs the %destructor of the top of the plain stack, and pops it. */
static void yymx_discard_top(yymx_glr *yymx_self, const char *yytitle YYMX_MORE_PARAMETERS)
{
    const int yymx_top = yymx_self->yymx_top--;
    YYMX_DISCARD_CELL(yytitle, YYMX_SYMBOL_OF(yymx_self->yystates[yymx_top]), yymx_self->yystack, yymx_top);
}

/* Makes the stack with this top the one that is left. */
static void yymx_keep_stack(yymx_glr *yymx_self, int yynode)
{
    yymx_self->yyhighest = yynode;
    yymx_self->yylowest = YYMX_NONE;
    for (; yynode != yymx_self->yybottom; yynode = YYMX_NODE(yynode).yybelow) {
        YYMX_NODE(yynode).yyabove = yymx_self->yylowest;
        yymx_self->yylowest = yynode;
    }
    yymx_self->yyhead_count = 0;
}

/* Forgets the nodes. Their arrays stay, for the next split. */
static void yymx_end_split(yymx_glr *yymx_self)
{
    while (yymx_self->yynode_count > 0) {
        --yymx_self->yynode_count;
        YYMX_DROP_CELL(yymx_self->yycells, yymx_self->yynode_count);
    }
    yymx_self->yyreading_count = 0;
}

/* Begins a walk within one reading of a node. */
static inline void yymx_open_node(yymx_glr *yymx_self, int yynode, int yyreading)
{
    YYMX_NODE(yynode).yyopen_reading = yyreading;
    YYMX_NODE(yynode).yyparent = yymx_self->yyopen;
    YYMX_NODE(yynode).yydone = 0;
    yymx_self->yyopen = yynode;
}

static inline void yymx_close_node(yymx_glr *yymx_self)
{
    YYMX_NODE(yymx_self->yyopen).yyopen_reading = YYMX_NONE;
    yymx_self->yyopen = YYMX_NODE(yymx_self->yyopen).yyparent;
}

/* The innermost open node, its open reading, and the length of that. */
#define YYMX_OPEN YYMX_NODE(yymx_self->yyopen)
#define YYMX_OPEN_READING YYMX_READING(YYMX_OPEN.yyopen_reading)
#define YYMX_OPEN_LENGTH YYMX_LENGTH_OF(YYMX_OPEN_READING.yyrule)
#define YYMX_IS_OPEN(Node) (YYMX_NODE(Node).yyopen_reading != YYMX_NONE)

/* The node of a symbol of the open reading's right side, counted from 0. */
static inline int yymx_nth_part(const yymx_glr *yymx_self, int yyindex)
{
    int yynode = YYMX_OPEN_READING.yylast;
    int yyafter;
    for (yyafter = YYMX_OPEN_LENGTH - 1 - yyindex; yyafter > 0; --yyafter)
        yynode = YYMX_NODE(yynode).yybelow;
    return yynode;
}
