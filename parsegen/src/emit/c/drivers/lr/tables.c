#ifndef SAMPLE_CLASS //~
#include "../storage.c" //~
#endif //~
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
   its base in yymx_entries, and owns the slots that name their column. Its other columns have its
   default. What is needed together is in one word: a base with a default, an entry with a column. */
//~ hole words
static const unsigned char yymx_rows[4] = {0, 10, 4, 9};
static const unsigned char yymx_gotos[3] = {0, 8, 10};
static const unsigned char yymx_entries[6] = {4, 40, 4, 27, 4, 4};
//~ end

typedef HOLE(word_type, size_t) yymx_number;
#define YYMX_STATE(Slot) YY_CAST(yymx_number, Slot)
#define YYMX_HIGH(Word, Shift) ((Word) >> (Shift))
#define YYMX_LOW(Word, Shift) ((Word) & ((YY_CAST(yymx_number, 1) << (Shift)) - 1))

#define YYMX_BASE(Row) YYMX_HIGH(Row, HOLE(row_shift, 2))
#define YYMX_DEFAULT_RULE(Row) YYMX_LOW(Row, HOLE(row_shift, 2))
/* Whether the state of a row looks at a token. */
#define YYMX_READS(Row) (YYMX_BASE(Row) != HOLE(no_lookahead, 2))

/* An action is 0 for an error, a rule up to YYMX_LAST_RULE, and past that a state to shift into. */
#define YYMX_LAST_RULE HOLE(last_rule, 2)
#define YYMX_ENTRY(Base, Column) YY_CAST(yymx_number, yymx_entries[(Base) + (Column)])
#define YYMX_ACTION(Entry) YYMX_HIGH(Entry, HOLE(entry_shift, 3))
#define YYMX_COLUMN(Entry) YYMX_LOW(Entry, HOLE(entry_shift, 3))

/* The action that a state has for a kind of token by name, or else 0. */
static yymx_number yymx_listed(yymx_number yymx_row, yymx_number yykind)
{
    yymx_number yymx_entry = YYMX_ENTRY(YYMX_BASE(yymx_row), yykind);
    return YYMX_COLUMN(yymx_entry) == yykind ? YYMX_ACTION(yymx_entry) : 0;
}

/* The state that a row of gotos has for the state yybelow. */
static inline yymx_number yymx_goto(yymx_number yymx_row, yymx_number yybelow)
{
    yymx_number yymx_entry = YYMX_ENTRY(YYMX_HIGH(yymx_row, HOLE(goto_shift, 2)), yybelow);
    if (YYMX_COLUMN(yymx_entry) == yybelow)
        return YYMX_ACTION(yymx_entry) - YYMX_LAST_RULE;
    return YYMX_LOW(yymx_row, HOLE(goto_shift, 2));
}

/* For direct code: hands the table loop the entry that the row at Base has, if there is one. */
#define YYMX_LOOK_UP(Base, Column, Found) \
    do { \
        YYMX_FORGET_MEMORY(); \
        yymx_entry = YYMX_ENTRY(Base, Column); \
        if (YYMX_COLUMN(yymx_entry) == (Column)) \
            goto Found; \
    } while (0)

/* The sets that direct code tests for: a bit for each set and member. */
//~ hole sets
//~ end

/* The top of the stack of states. */
typedef const yy_state_t *yymx_progress;

#if API_DEBUG
//~ hole rule_lines
static const unsigned char yyrline[3] = {0, 2, 2};
//~ end
#endif
