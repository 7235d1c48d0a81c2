#ifndef SAMPLE_GLR //~
#include "steps.c" //~
#endif //~
//~ The macros of the table loop and of direct code that do not depend on how values are kept.
/* Choices are made by yymx_key: the code of the lookahead or its kind. The key of `error` means that
   there is none yet, or that it needs a closer look. */
#define YYMX_KEY(Code) YY_CAST(yymx_number, HOLE(key_of_code, Code))
#define YYMX_KIND_OF_KEY YY_CAST(yymx_number, HOLE(kind_of_key, YYMX_KIND(yymx_key)))
#define YYMX_FORGET_KEY() (yymx_key = YYMX_KEY(YYMX_ERROR_CODE))
#define YYMX_LACKS_KEY (yymx_key == YYMX_KEY(YYMX_ERROR_CODE))
#define YYMX_IS_ODD(Code) (YYMX_RARELY(!YYMX_IN_RANGE(Code) || (Code) == YYMX_ERROR_CODE) || YYMX_TRACING)
//~ hole direct_steps

/* Direct code has a block for each frequent step, and hands the others to the table loop: so too
   an error, a shift during recovery or into a full stack, a lookahead that an action has changed,
   and every step while the trace is on. The loop hands back at a rule that has a block.

   yymx_state_N   reads a token if there is none, and from yymx_test_N on does what state N does
   yymx_shift_N   shifts into yymx_top
   yymx_rule_N    runs the action of rule N
   yymx_end_N     pops the right side of a rule
   yymx_goto_N    chooses the state on top by the one below */

/* The state into which the lookahead is shifted, by the row at this base. */
#define YYMX_TARGET(Base) (YYMX_ACTION(YYMX_ENTRY(Base, YYMX_KIND_OF_KEY)) - YYMX_LAST_RULE)

#define YYMX_SHIFT() \
    do { \
        if (YYMX_RARELY(yyssp >= yymx_limit)) \
            goto yymx_table_retry; \
        YYMX_PUSH_TOKEN(); \
    } while (0)

#define YYMX_REDUCE(Length) \
    do { \
        if (YYMX_TRACING || YYMX_RARELY(yychar != yymx_held)HOLE(or_split, ) \
            || ((Length) == 0 && YYMX_RARELY(yyssp >= yymx_limit))) \
            goto yymx_reduced; \
        YYPOPSTACK((Length) - 1); \
    } while (0)

#if YYPUSH
# define YYMX_READ() goto yymx_need_token
#else
# define YYMX_READ() \
    do { \
        if (YYMX_MOSTLY(yychar == YYMX_EMPTY)) \
            yychar = YYMX_LEX(); \
        if (YYMX_IS_ODD(yychar)) \
            goto yymx_inspect_token; \
        yymx_key = YYMX_KEY(yychar); \
    } while (0)
#endif

/* Reads before the state on top is known, which the row of gotos Row then finds for an odd token. */
#define YYMX_READ_EARLY(Row) \
    do { \
        if (YYMX_MOSTLY(yychar == YYMX_EMPTY)) \
            yychar = YYMX_LEX(); \
        if (YYMX_IS_ODD(yychar)) { \
            yychar = yychar < 0 ? 0 : yychar; \
            yymx_top = yymx_goto(Row, YYMX_STATE(yyssp[-1])); \
            *yyssp = YY_CAST(yy_state_t, yymx_top); \
            goto yymx_table_state; \
        } \
        yymx_key = YYMX_KEY(yychar); \
    } while (0)

/* Direct code skips the rules that only pass a value on, but the grammar's own YYLLOC_DEFAULT must
   see each of them. Where that only copies the location, a compiler leaves nothing of this. */
#if 0 YYMX_LOCATED(|| YYMX_OWN_LOCATION_RULE)
# define YYMX_SKIP_RULE() \
    do { \
        YYLLOC_DEFAULT(yyloc, (yylsp - 1), 1); \
        *yylsp = yyloc; \
    } while (0)
# define YYMX_SKIP_RULES(Count) for (yylen = (Count); yylen > 0; --yylen) YYMX_SKIP_RULE()
#else
# define YYMX_SKIP_RULE() ((void) 0)
# define YYMX_SKIP_RULES(Count) ((void) 0)
#endif
//~ end
