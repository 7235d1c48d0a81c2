#include "stacks.c" //~
//~ What the pushdown automaton and recursive descent share: a macro for each step, and recovery.
/* A parsing function gives one of these, or else the result of the whole parse. */
enum { YYMX_FINISHED = -32767, YYMX_RESUMING };

/* What actions may say. */
#define YYACCEPT return 0
#define YYABORT return 1
#define YYNOMEM \
    do { \
        YYMX_COMPLAIN(YY_("memory exhausted")); \
        return 2; \
    } while (0)
#define YYERROR \
    do { \
        ++yynerrs; \
        YYMX_LOCATED(yymx_self->yyerror_start = yyloc;) \
        YYMX_UNWIND(yymx_recover(yymx_self, yymx_fallback YYMX_MORE_ARGUMENTS)); \
    } while (0)
#define YYRECOVERING() (yymx_self->yyquiet != 0)
#define yyerrok (yymx_self->yyquiet = 0)
#define yyclearin (yychar = YYMX_EMPTY)

#if YYPURE
/* In a pure parser, these belong to the parse. */
# undef yynerrs
# define yynerrs (yymx_self->yyerror_count)
# define yychar (yymx_self->yycode)
# define yylval (yymx_self->yyvalue)
# define yylloc (yymx_self->yylocation)
#endif

#if YYMX_NAMES_EXPECTED
# define YYMX_TICK() (++yymx_self->yyclock)
# define YYMX_PASS(Kind) (yymx_self->yypassed[(Kind) - YYNTOKENS] = yymx_self->yyclock)
#else
# define YYMX_TICK() ((void) 0)
# define YYMX_PASS(Kind) ((void) 0)
#endif

/* Gives up symbols, from position yymx_at outwards, until `error` can come next. */
static int yymx_recover(yymx_parser *yymx_self, int yymx_at YYMX_MORE_PARAMETERS)
{
    int yyheight = yymx_self->yyheight;
    yymx_self->yyquiet = 3;
    while (!yymx_resumes[yymx_at]) {
        if (yymx_self->yycalls == 0)
            YYABORT;
        yymx_at = yymx_self->yyframes[--yymx_self->yycalls].yycall;
        yyheight = yymx_self->yyframes[yymx_self->yycalls].yybase;
    }
    yymx_discard(yymx_self, yyheight - yymx_discards[yymx_at], "Error: popping" YYMX_MORE_ARGUMENTS);
    yymx_self->yyposition = yymx_resumes[yymx_at];
    yymx_self->yyerror_ahead = 1;
    return YYMX_RESUMING;
}

/* The step at yymx_at has no use for the lookahead. */
static int yymx_fail(yymx_parser *yymx_self, int yymx_at YYMX_MORE_PARAMETERS)
{
    int yytoken = YYTRANSLATE(yychar);
    yymx_self->yyposition = yymx_at;
    if (yymx_self->yyquiet == 0) {
        yymx_progress yyplace = yymx_self;
        YYMX_MESSAGE_BUFFER
        YY_USE(yyplace);
        ++yynerrs;
        YYMX_REPORT();
    }
    YYMX_LOCATED(yymx_self->yyerror_start = yylloc;)
    if (yymx_self->yyquiet == 3) {
        /* Nothing was matched since `error`: this token is of no use. */
        if (yychar == 0)
            YYABORT;
        YYMX_DESTRUCT("Error: discarding", yytoken, &yylval, &yylloc);
        yychar = YYMX_EMPTY;
    }
    return yymx_recover(yymx_self, yymx_at YYMX_MORE_ARGUMENTS);
}

/* Takes in the token that has just come into yychar. */
static inline void yymx_receive(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    YYMX_USE_PARAMETERS
    if (YYMX_RARELY(yychar < 0)) {
        yychar = 0;
    } else if (YYMX_RARELY(yychar == YYMX_ERROR_CODE)) {
        /* The scanner has reported this error itself. */
        yychar = YYERRCODE;
        yymx_self->yyquiet = 1;
    }
    YY_SYMBOL_PRINT("Next token is", YYTRANSLATE(yychar), &yylval, &yylloc);
}

/* Opens a parsing function, which must have the label yymx_unwind even if it cannot fail. */
#define YYMX_VARIABLES \
    YY_ATTRIBUTE_UNUSED int yymx_status, yytoken, yymx_fallback; \
    YY_ATTRIBUTE_UNUSED YYSTYPE yyval; \
    YY_ATTRIBUTE_UNUSED YYSTYPE *yyvsp; \
    YYMX_LOCATED(YY_ATTRIBUTE_UNUSED YYLTYPE yyloc; YY_ATTRIBUTE_UNUSED YYLTYPE *yylsp;) \
    if (0) \
        YYMX_UNWIND(0);

#define YYMX_UNWIND(Status) \
    do { \
        yymx_status = (Status); \
        goto yymx_unwind; \
    } while (0)
#define YYMX_FAIL(At) YYMX_UNWIND(yymx_fail(yymx_self, At YYMX_MORE_ARGUMENTS))

/* One slot and one frame are always kept free. */
#define YYMX_ENSURE_ROOM(Used) \
    do { \
        if (YYMX_RARELY((Used) >= yymx_self->yyroom - 1) \
            && !yymx_grow(yymx_self YYMX_MORE_ARGUMENTS)) \
            YYNOMEM; \
    } while (0)

#define YYMX_PUSH(Kind, Value, Location) \
    do { \
        int yyslot = ++yymx_self->yyheight; \
        yymx_self->yyvs[yyslot] = (Value); \
        yymx_self->yykinds[yyslot] = (Kind); \
        YYMX_LOCATED(yymx_self->yyls[yyslot] = (Location);) \
    } while (0)

#if YYPUSH
# define YYMX_READ(At) return (yymx_self->yyposition = (At), YYPUSH_MORE)
#else
# define YYMX_READ(At) (yychar = YYMX_LEX(), yymx_receive(yymx_self YYMX_MORE_ARGUMENTS))
#endif

/* Sets yytoken to the kind of the next token. */
#define YYMX_LOOK(At) \
    do { \
        if (YYMX_RECOVERS && YYMX_RARELY(yymx_self->yyerror_ahead)) { \
            yytoken = YYMX_ERROR_KIND; \
            break; \
        } \
        if (yychar == YYMX_EMPTY) { \
            YYMX_TICK(); \
            YYMX_READ(At); \
        } \
        yytoken = YYTRANSLATE(yychar); \
    } while (0)

/* Consumes the lookahead, which is known to be of this kind. */
#define YYMX_TAKE(Kind) \
    do { \
        YY_SYMBOL_PRINT("Matching", Kind, &yylval, &yylloc); \
        YYMX_PUSH(Kind, yylval, yylloc); \
        yychar = YYMX_EMPTY; \
        if (YYMX_RECOVERS && YYMX_RARELY(yymx_self->yyquiet)) \
            --yymx_self->yyquiet; \
        YYMX_ENSURE_ROOM(yymx_self->yyheight); \
    } while (0)

#define YYMX_EXPECT(Kind, At) \
    do { \
        YYMX_LOOK(At); \
        if (YYMX_RARELY(yytoken != (Kind))) \
            YYMX_FAIL(At); \
        YYMX_TAKE(Kind); \
    } while (0)

#define YYMX_EXPECT_ERROR(At) \
    do { \
        YYMX_LOCATED(YYLTYPE yyrange[3];) \
        YYMX_LOOK(At); \
        if (!yymx_self->yyerror_ahead) \
            YYMX_FAIL(At); \
        yymx_self->yyerror_ahead = 0; \
        YYMX_TICK(); \
        YYMX_LOCATED(yyrange[0] = yyrange[1] = yymx_self->yyerror_start; yyrange[2] = yylloc;) \
        YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, yyrange, 2);) \
        YY_SYMBOL_PRINT("Matching", YYMX_ERROR_KIND, &yylval, &yyloc); \
        YYMX_PUSH(YYMX_ERROR_KIND, yylval, yyloc); \
        YYMX_ENSURE_ROOM(yymx_self->yyheight); \
    } while (0)

#define YYMX_ENTER_RULE(At) \
    do { \
        yymx_frame *yyframe = &yymx_self->yyframes[yymx_self->yycalls++]; \
        yyframe->yycall = (At); \
        yyframe->yybase = yymx_self->yyheight; \
        YYMX_ENSURE_ROOM(yymx_self->yycalls); \
    } while (0)

/* Pops a rule's symbols, which its action still finds under yyvsp, and answers for. YYERROR in the
   action fails at the position Fallback. */
#define YYMX_BEGIN_RULE(Length, Fallback) \
    do { \
        yymx_fallback = (Fallback); \
        yyvsp = yymx_self->yyvs + yymx_self->yyheight; \
        yyval = yyvsp[1 - (Length)]; \
        YYMX_LOCATED(yylsp = yymx_self->yyls + yymx_self->yyheight;) \
        YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - (Length)), (Length));) \
        yymx_self->yyheight -= (Length); \
    } while (0)

#define YYMX_END_RULE(Kind, Length) \
    do { \
        YY_SYMBOL_PRINT("-> $$ =", Kind, &yyval, &yyloc); \
        YYMX_PUSH(Kind, yyval, yyloc); \
        if ((Length) == 0) \
            YYMX_ENSURE_ROOM(yymx_self->yyheight); \
    } while (0)

#define YYMX_RETIRE(Kept) yymx_retire(yymx_self, Kept YYMX_MORE_ARGUMENTS)
#define YYMX_END_LOOP() yymx_end_loop(yymx_self YYMX_MORE_ARGUMENTS)
#define YYMX_TRACE_PREDICTION(Kind) \
    YYDPRINTF((stderr, "Predicting %s\n", yysymbol_name(YY_CAST(yysymbol_kind_t, Kind))))
