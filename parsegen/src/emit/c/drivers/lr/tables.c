/* The automaton. Rules count from 1, which is the rule of $accept. */

#define YYNSTATES HOLE(state_count)
#define YYFINAL HOLE(final_state)

//~ Never a character type: a store through one could change any variable, for all the compiler
//~ knows.
typedef HOLE(state_type) yy_state_t;

HOLE(arrays)

/* The base of the states that act without a lookahead. */
#define YYP_NO_LOOKAHEAD HOLE(no_lookahead)

/* An action shifts to a state if positive, reduces by a rule if negative, and is an error if 0. */
#define YYP_HAS_ACTION(State, Kind) (yyp_columns[yyp_action_bases[State] + (Kind)] == (Kind))
#define YYP_ACTION(State, Kind) yyp_entries[yyp_action_bases[State] + (Kind)]

/* The state that follows yystate once yyrule is reduced. */
static int yyp_goto(int yystate, int yyrule)
{
    int yyleft = yyr1[yyrule] - YYNTOKENS;
    int yyslot = yyp_goto_bases[yyleft] + yystate;
    return yyp_columns[yyslot] == yystate ? yyp_entries[yyslot] : yyp_default_gotos[yyleft];
}

/* The top of the stack of states. */
typedef const yy_state_t *yyp_place;

HOLE(expectation)

#if HOLE(PREFIX)DEBUG
HOLE(rule_lines)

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
