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

/* Each state has a row of actions and each nonterminal one of gotos. A row starts at its base in
   yyp_entries, and owns the slots that name their column. The other slots mean its default. */
//~ hole rows
static const unsigned char yyp_action_bases[4] = {0, 2, 1, 2};
static const unsigned char yyp_default_rules[4] = {0, 2, 0, 1};
static const unsigned char yyp_goto_bases[2] = {2, 2};
static const unsigned char yyp_default_gotos[2] = {0, 2};
static const signed char yyp_entries[6] = {0, 3, 0, 1, 0, 0};
static const unsigned char yyp_columns[6] = {4, 0, 4, 3, 4, 4};
//~ end

/* The base of the states that act without a lookahead. */
#define YYP_NO_LOOKAHEAD HOLE(no_lookahead, 2)

/* An action shifts to a state if positive, reduces by a rule if negative, and is an error if 0. */
#define YYP_HAS_ACTION(State, Kind) (yyp_columns[yyp_action_bases[State] + (Kind)] == (Kind))
#define YYP_ACTION(State, Kind) yyp_entries[yyp_action_bases[State] + (Kind)]

/* The state for a nonterminal, counted from 0, over the state yybelow. */
static inline YYPTRDIFF_T yyp_goto(YYPTRDIFF_T yybelow, YYPTRDIFF_T yyleft)
{
    YYPTRDIFF_T yyslot = yyp_goto_bases[yyleft] + yybelow;
    return yyp_columns[yyslot] == yybelow ? yyp_entries[yyslot] : yyp_default_gotos[yyleft];
}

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
        if (!YYP_TRACING) \
            break; \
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
