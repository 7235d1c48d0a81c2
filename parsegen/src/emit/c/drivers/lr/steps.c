#include "../messages.c" //~
//~ The steps of an LR parser that move values, as macros for the loop, for direct code and for actions.
#if API_DEBUG
static void yymx_trace_stack(const yy_state_t *yybottom, const yy_state_t *yytop)
{
    YYFPRINTF(stderr, "Stack now");
    while (yybottom <= yytop)
        YYFPRINTF(stderr, " %d", *yybottom++);
    YYFPRINTF(stderr, "\n");
}

# define YYMX_TRACE_STACK() do { if (YYMX_TRACING) yymx_trace_stack(yyss, yyssp); } while (0)
# define YYMX_TRACE_REDUCTION() \
    do { \
        int yyslot; \
        if (!YYMX_TRACING || yyaction <= 1) \
            break; \
        yyn = YY_CAST(int, yyaction); \
        YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyn - 1, yyrline[yyn]); \
        for (yyslot = 1 - yyr2[yyn]; yyslot <= 0; ++yyslot) { \
            YYFPRINTF(stderr, "   $%d ", yyslot + yyr2[yyn]); \
            YY_SYMBOL_PRINT("=", yystos[yyssp[yyslot]], yyvsp + yyslot, yylsp + yyslot); \
        } \
    } while (0)
#else
# define YYMX_TRACE_STACK() ((void) 0)
# define YYMX_TRACE_REDUCTION() ((void) 0)
#endif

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
        goto yyresume; \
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
        yyheld = yychar; \
        yyval = yyvsp[1 - (Length)]; \
        YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - (Length)), (Length)); yyrule_location = yyloc;) \
    } while (0)

/* Puts them in the place of the first symbol. The right side is still to be popped. */
#define YYMX_END_RULE(Length) \
    do { \
        yyvsp[1 - (Length)] = yyval; \
        YYMX_LOCATED(yylsp[1 - (Length)] = yyloc;) \
    } while (0)

/* Pushes yytop with the lookahead, which is then used up. */
#define YYMX_PUSH_TOKEN() \
    do { \
        *++yyssp = YY_CAST(yy_state_t, yytop); \
        *++yyvsp = yylval; \
        YYMX_LOCATED(*++yylsp = yylloc;) \
        yychar = YYMX_EMPTY; \
        YYMX_FORGET_KEY(); \
        YYMX_LAC_FORGET("shift"); \
    } while (0)
