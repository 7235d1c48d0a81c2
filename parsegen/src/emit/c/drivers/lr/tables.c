#include "../storage.c" //~
//~ The packed tables of `plan::Tables`. The sample is the grammar `value: NUMBER`.
/* The automaton. Rules count from 1, which is the rule of $accept. These are its states, each with
   its kernel items:

   //~ hole states
   0  $accept: . value $end
   1  value: NUMBER .
   2  $accept: value . $end
   3  $accept: value $end .
   //~ end
*/

#define YYNSTATES HOLE(state_count, 4)
#define YYFINAL HOLE(final_state, 3)

//~ Never a character type: a store through one could change any variable, for all the compiler
//~ knows.
typedef HOLE(state_type, short) yy_state_t;

/* The left side and the length of each rule, and the symbol of each state. */
//~ hole symbols
static const unsigned char yyr1[3] = {0, 4, 5};
static const unsigned char yyr2[3] = {0, 2, 1};
static const unsigned char yystos[4] = {0, 3, 5, 0};
//~ end
#define YY_ACCESSING_SYMBOL(State) YY_CAST(yysymbol_kind_t, yystos[State])

/* Each state has a row of actions, and the left side of each rule has one of gotos. A row starts at
   its base in yyp_entries, and owns the slots that name their column. Its other columns have its
   default. What is needed together is in one word: a base with a default, an entry with a column. */
//~ hole words
static const unsigned char yyp_rows[4] = {0, 10, 4, 9};
static const unsigned char yyp_gotos[3] = {0, 8, 10};
static const unsigned char yyp_entries[6] = {4, 40, 4, 27, 4, 4};
//~ end

typedef HOLE(word_type, size_t) yyp_word;
#define YYP_STATE(Slot) YY_CAST(yyp_word, Slot)
#define YYP_HIGH(Word, Shift) ((Word) >> (Shift))
#define YYP_LOW(Word, Shift) ((Word) & ((YY_CAST(yyp_word, 1) << (Shift)) - 1))

#define YYP_BASE(Row) YYP_HIGH(Row, HOLE(row_shift, 2))
#define YYP_DEFAULT_RULE(Row) YYP_LOW(Row, HOLE(row_shift, 2))
/* Whether the state of a row looks at a token. */
#define YYP_READS(Row) (YYP_BASE(Row) != HOLE(no_lookahead, 2))

/* An action is 0 for an error, a rule up to YYP_LAST_RULE, and past that a state to shift into. */
#define YYP_LAST_RULE HOLE(last_rule, 2)
#define YYP_ENTRY(Base, Column) YY_CAST(yyp_word, yyp_entries[(Base) + (Column)])
#define YYP_ACTION(Entry) YYP_HIGH(Entry, HOLE(entry_shift, 3))
#define YYP_COLUMN(Entry) YYP_LOW(Entry, HOLE(entry_shift, 3))

/* The action that a state has for a kind of token by name, or else 0. */
static yyp_word yyp_listed(yyp_word yyrow, yyp_word yykind)
{
    yyp_word yyentry = YYP_ENTRY(YYP_BASE(yyrow), yykind);
    return YYP_COLUMN(yyentry) == yykind ? YYP_ACTION(yyentry) : 0;
}

/* The state that a row of gotos has for the state yybelow. */
static inline yyp_word yyp_goto(yyp_word yyrow, yyp_word yybelow)
{
    yyp_word yyentry = YYP_ENTRY(YYP_HIGH(yyrow, HOLE(goto_shift, 2)), yybelow);
    if (YYP_COLUMN(yyentry) == yybelow)
        return YYP_ACTION(yyentry) - YYP_LAST_RULE;
    return YYP_LOW(yyrow, HOLE(goto_shift, 2));
}

/* For direct code: hands the table loop the entry that the row at Base has, if there is one. */
#define YYP_LOOK_UP(Base, Column, Found) \
    do { \
        YYP_FORGET_MEMORY(); \
        yyentry = YYP_ENTRY(Base, Column); \
        if (YYP_COLUMN(yyentry) == (Column)) \
            goto Found; \
    } while (0)

/* The sets that direct code tests for: a bit for each set and member. */
//~ hole sets
//~ end

/* The top of the stack of states. */
typedef const yy_state_t *yyp_place;

#if API_DEBUG
//~ hole rule_lines
static const unsigned char yyrline[3] = {0, 2, 2};
//~ end

static void yyp_trace_stack(const yy_state_t *yybottom, const yy_state_t *yytop)
{
    YYFPRINTF(stderr, "Stack now");
    while (yybottom <= yytop)
        YYFPRINTF(stderr, " %d", *yybottom++);
    YYFPRINTF(stderr, "\n");
}

# define YYP_TRACE_STACK() do { if (YYP_TRACING) yyp_trace_stack(yyss, yyssp); } while (0)
# define YYP_TRACE_REDUCTION() \
    do { \
        int yyslot; \
        if (!YYP_TRACING || yyaction <= 1) \
            break; \
        yyn = YY_CAST(int, yyaction); \
        YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyn - 1, yyrline[yyn]); \
        for (yyslot = 1 - yyr2[yyn]; yyslot <= 0; ++yyslot) { \
            YYFPRINTF(stderr, "   $%d ", yyslot + yyr2[yyn]); \
            YY_SYMBOL_PRINT("=", yystos[yyssp[yyslot]], yyvsp + yyslot, yylsp + yyslot); \
        } \
    } while (0)
#else
# define YYP_TRACE_STACK() ((void) 0)
# define YYP_TRACE_REDUCTION() ((void) 0)
#endif
