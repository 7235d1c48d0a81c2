#include "../messages.c" //~
//~ The steps of an LR parser that move values, as macros for the loop, for direct code and for actions.
#if API_DEBUG
static void yymx_trace_stack(const yy_state_t *yybottom, const yy_state_t *yymx_top YYMX_MORE_PARAMETERS)
{
    YYMX_USE_PARAMETERS
    YYFPRINTF(stderr, "Stack now");
    while (yybottom <= yymx_top)
        YYFPRINTF(stderr, " %d", *yybottom++);
    YYFPRINTF(stderr, "\n");
}
# define yy_stack_print(YYBottom, YYTop) yymx_trace_stack(YYBottom, YYTop YYMX_MORE_ARGUMENTS)

static void yy_reduce_print(yy_state_t *yyssp, YYSTYPE *yyvsp, HOLE(locations, YYLTYPE *yylsp, )int yyrule
                            YYMX_MORE_PARAMETERS)
{
    int yyslot;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule - 1, yyrline[yyrule]);
    for (yyslot = 1 - yyr2[yyrule]; yyslot <= 0; ++yyslot) {
        YYFPRINTF(stderr, "   $%d ", yyslot + yyr2[yyrule]);
        YY_SYMBOL_PRINT("=", yystos[yyssp[yyslot]], yyvsp + yyslot, yylsp + yyslot);
    }
}

# define YY_STACK_PRINT(YYBottom, YYTop) \
    do { if (YYMX_TRACING) yy_stack_print(YYBottom, YYTop); } while (0)
# define YY_REDUCE_PRINT(YYRule) \
    do { \
        if (YYMX_TRACING && (YYRule) > 1) \
            yy_reduce_print(yyssp, yyvsp, HOLE(passed_locations, yylsp, )YYRule YYMX_MORE_ARGUMENTS); \
    } while (0)
#else
# define YY_STACK_PRINT(Bottom, Top) ((void) 0)
# define YY_REDUCE_PRINT(Rule) ((void) 0)
#endif
#define YYMX_TRACE_STACK() YY_STACK_PRINT(yyss, yyssp)
#define YYMX_TRACE_REDUCTION() YY_REDUCE_PRINT(YY_CAST(int, yymx_action))

/* What actions may say. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYMX_EMPTY)
#define YYBACKUP(Token, Value) \
    do { \
        if (yychar != YYMX_EMPTY) { \
            YYMX_COMPLAIN(YY_("syntax error: cannot back up")); \
            YYERROR; \
        } \
        yychar = (Token); \
        yylval = (Value); \
        YYPOPSTACK(yylen); \
        YYMX_LAC_FORGET("YYBACKUP"); \
        goto yymx_resume; \
    } while (0)

#define YYPOPSTACK(Count) \
    do { \
        yyssp -= (Count); \
        yyvsp -= (Count); \
        YYMX_LOCATED(yylsp -= (Count);) \
    } while (0)

/* Gives $$ and @$ the values that an action finds in them. */
#define YYMX_BEGIN_RULE(Rule, Length) \
    do { \
        yystate = *yyssp; \
        yytoken = YY_CAST(int, YYMX_KIND_OF_KEY); \
        yyn = (Rule); \
        yylen = (Length); \
        yymx_held = yychar; \
        yyval = yyvsp[1 - (Length)]; \
        YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - (Length)), (Length)); yymx_rule_location = yyloc;) \
    } while (0)

/* Puts them in the place of the first symbol. The right side is still to be popped. */
#define YYMX_END_RULE(Length) \
    do { \
        yyvsp[1 - (Length)] = yyval; \
        YYMX_LOCATED(yylsp[1 - (Length)] = yyloc;) \
    } while (0)

/* Pushes yymx_top with the lookahead, which is then used up. */
#define YYMX_PUSH_TOKEN() \
    do { \
        *++yyssp = YY_CAST(yy_state_t, yymx_top); \
        *++yyvsp = yylval; \
        YYMX_LOCATED(*++yylsp = yylloc;) \
        yychar = YYMX_EMPTY; \
        YYMX_FORGET_KEY(); \
        YYMX_LAC_FORGET("shift"); \
    } while (0)
