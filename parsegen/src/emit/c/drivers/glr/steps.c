#include "discard.c" //~
//~ The steps on the plain stack, as macros for the table loop, for direct code and for actions. They
//~ stand in for those of ../lr/steps.c.
/* What actions may say. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
/* As in Bison's GLR parsers, this also ends a recovery that is under way. */
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYMX_EMPTY)
#define YYBACKUP(Token, Value) \
    do { \
        YYMX_COMPLAIN(YY_("syntax error: cannot back up")); \
        YYERROR; \
    } while (0)

#define YYMX_DEPTH YY_CAST(int, yyssp - yymx_self->yystates)
#define YYMX_STORE_TOP() (yymx_self->yymx_top = YYMX_DEPTH)
#define YYMX_LOAD_TOP() \
    do { \
        yyssp = yymx_self->yystates + yymx_self->yymx_top; \
        yyvsp = yymx_self->yystack.yyvalues + yymx_self->yymx_top; \
        YYMX_LOCATED(yylsp = yymx_self->yystack.yylocations + yymx_self->yymx_top;) \
        yymx_limit = yymx_self->yystates + (yyerrstatus ? 0 : yymx_self->yystack_room - 2); \
    } while (0)
#define YYMX_KIND_OF_CHAR (yychar == YYMX_EMPTY ? YYMX_EMPTY_KIND : YYTRANSLATE(yychar))
#define YYMX_TELL_LOOKAHEAD() (yymx_self->yycode = yychar, yymx_self->yykind = YYMX_KIND_OF_CHAR)

/* Whether the action at hand is a predicate of one of several stacks, or was deferred. */
#define YYMX_IS_SPLIT YYMX_RARELY(yymx_acts_in_split)

/* Reads a token unless there is one. */
#define YYMX_FETCH() \
    do { \
        if (yychar == YYMX_EMPTY) { \
            YYDPRINTF((stderr, "Reading a token\n")); \
            yychar = YYMX_LEX(); \
        } \
        YYMX_INSPECT(); \
    } while (0)
#define YYMX_INSPECT() \
    do { \
        if (yychar <= 0) { \
            yychar = 0; \
            YYDPRINTF((stderr, "Now at end of input.\n")); \
        } else { \
            YYMX_TRACE_CELL("Next token is", YYTRANSLATE(yychar), yymx_self->yyahead, 0); \
        } \
    } while (0)

/* For the table loop, which also serves parsers that show their stack and correct the lookahead. */
#define YYMX_TRACE_STACK() ((void) 0)
#define YYMX_LAC_CHECK() ((void) 0)
#define YYMX_LAC_FORGET(Cause) ((void) 0)
#if API_DEBUG
# define YYMX_TRACE_REDUCTION() \
    do { \
        if (YYMX_TRACING && yymx_action > YYMX_ACCEPT_RULE) { \
            YYMX_STORE_TOP(); \
            yymx_trace_reduction(yymx_self, YY_CAST(int, yymx_action) YYMX_MORE_ARGUMENTS); \
        } \
    } while (0)
#else
# define YYMX_TRACE_REDUCTION() ((void) 0)
#endif

#define YYPOPSTACK(Count) \
    do { \
        int yyslot; \
        for (yyslot = 0; yyslot < (Count); ++yyslot) \
            YYMX_DROP(yyvsp[-yyslot]); \
        yyssp -= (Count); \
        yyvsp -= (Count); \
        YYMX_LOCATED(yylsp -= (Count);) \
    } while (0)

/* Gives $$ and @$ the values that an action finds in them. */
#define YYMX_BEGIN_RULE(Rule, Length) \
    do { \
        yyn = (Rule); \
        yylen = (Length); \
        yymx_held = yychar; \
        YYMX_START_RESULT(Rule, Length); \
        YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - (Length)), (Length)); yymx_rule_location = yyloc;) \
        yymx_is_acting = 1; \
    } while (0)

/* Puts them in the place of the first symbol. The right side is still to be popped. */
#define YYMX_END_RULE(Length) \
    do { \
        yymx_is_acting = 0; \
        YYMX_TAKE(yyvsp[1 - (Length)], yyval); \
        YYMX_LOCATED(yylsp[1 - (Length)] = yyloc;) \
        YYMX_COUNTED(yymx_self->yyends[YYMX_DEPTH + 1 - (Length)] = yymx_self->yyposition;) \
    } while (0)

/* Pops the right side of an action that has raised an error or ended the parse. */
#define YYMX_ABANDON_RULE() \
    do { \
        yymx_is_acting = 0; \
        YYMX_DROP(yyval); \
        YYPOPSTACK(yylen); \
        YYMX_STORE_TOP(); \
    } while (0)

/* Pushes yymx_top with the lookahead, which is then used up. */
#define YYMX_PUSH_TOKEN() \
    do { \
        *++yyssp = YY_CAST(yy_state_t, yymx_top); \
        YYMX_TAKE(*++yyvsp, yylval); \
        YYMX_LOCATED(*++yylsp = yylloc;) \
        YYMX_COUNTED(yymx_self->yyends[YYMX_DEPTH] = ++yymx_self->yyposition;) \
        yychar = YYMX_EMPTY; \
        YYMX_FORGET_KEY(); \
    } while (0)
