#include "stacks.c" //~
//~ What the pushdown automaton and recursive descent share: a macro for each step, and recovery.
/* A parsing function gives one of these, or else the result of the whole parse. */
enum { YYP_FINISHED = -32767, YYP_RESUMING };

/* What actions may say. */
#define YYACCEPT return 0
#define YYABORT return 1
#define YYNOMEM \
    do { \
        YYP_COMPLAIN(YY_("memory exhausted")); \
        return 2; \
    } while (0)
#define YYERROR \
    do { \
        ++yynerrs; \
        YYP_LOCATED(yyp_self->yyerror_start = yyloc;) \
        YYP_UNWIND(yyp_recover(yyp_self, yyfallback YYP_MORE_ARGUMENTS)); \
    } while (0)
#define YYRECOVERING() (yyp_self->yyquiet != 0)
#define yyerrok (yyp_self->yyquiet = 0)
#define yyclearin (yychar = YYP_EMPTY)

#if YYPURE
/* In a pure parser, these belong to the parse. */
# undef yynerrs
# define yynerrs (yyp_self->yyerror_count)
# define yychar (yyp_self->yycode)
# define yylval (yyp_self->yyvalue)
# define yylloc (yyp_self->yylocation)
#endif

#if YYP_NAMES_EXPECTED
# define YYP_TICK() (++yyp_self->yyclock)
# define YYP_PASS(Kind) (yyp_self->yypassed[(Kind) - YYNTOKENS] = yyp_self->yyclock)
#else
# define YYP_TICK() ((void) 0)
# define YYP_PASS(Kind) ((void) 0)
#endif

/* Gives up symbols, from position yyat outwards, until `error` can come next. */
static int yyp_recover(yyp_parser *yyp_self, int yyat YYP_MORE_PARAMETERS)
{
    int yyheight = yyp_self->yyheight;
    yyp_self->yyquiet = 3;
    while (!yyp_resumes[yyat]) {
        if (yyp_self->yycalls == 0)
            YYABORT;
        yyat = yyp_self->yyframes[--yyp_self->yycalls].yycall;
        yyheight = yyp_self->yyframes[yyp_self->yycalls].yybase;
    }
    yyp_discard(yyp_self, yyheight - yyp_discards[yyat], "Error: popping" YYP_MORE_ARGUMENTS);
    yyp_self->yyposition = yyp_resumes[yyat];
    yyp_self->yyerror_ahead = 1;
    return YYP_RESUMING;
}

/* The step at yyat has no use for the lookahead. */
static int yyp_fail(yyp_parser *yyp_self, int yyat YYP_MORE_PARAMETERS)
{
    int yytoken = YYTRANSLATE(yychar);
    yyp_self->yyposition = yyat;
    if (yyp_self->yyquiet == 0) {
        yyp_place yyplace = yyp_self;
        YY_USE(yyplace);
        ++yynerrs;
        YYP_REPORT();
    }
    YYP_LOCATED(yyp_self->yyerror_start = yylloc;)
    if (yyp_self->yyquiet == 3) {
        /* Nothing was matched since `error`: this token is of no use. */
        if (yychar == 0)
            YYABORT;
        YYP_DESTRUCT("Error: discarding", yytoken, &yylval, &yylloc);
        yychar = YYP_EMPTY;
    }
    return yyp_recover(yyp_self, yyat YYP_MORE_ARGUMENTS);
}

/* Takes in the token that has just come into yychar. */
static inline void yyp_receive(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    YYP_USE_PARAMETERS
    if (YYP_RARELY(yychar < 0)) {
        yychar = 0;
    } else if (YYP_RARELY(yychar == YYP_ERROR_CODE)) {
        /* The scanner has reported this error itself. */
        yychar = YYERRCODE;
        yyp_self->yyquiet = 1;
    }
    YY_SYMBOL_PRINT("Next token is", YYTRANSLATE(yychar), &yylval, &yylloc);
}

/* Opens a parsing function, which must have the label yyunwind even if it cannot fail. */
#define YYP_VARIABLES \
    YY_ATTRIBUTE_UNUSED int yystatus, yytoken, yyfallback; \
    YY_ATTRIBUTE_UNUSED YYSTYPE yyval; \
    YY_ATTRIBUTE_UNUSED YYSTYPE *yyvsp; \
    YYP_LOCATED(YY_ATTRIBUTE_UNUSED YYLTYPE yyloc; YY_ATTRIBUTE_UNUSED YYLTYPE *yylsp;) \
    if (0) \
        YYP_UNWIND(0);

#define YYP_UNWIND(Status) \
    do { \
        yystatus = (Status); \
        goto yyunwind; \
    } while (0)
#define YYP_FAIL(At) YYP_UNWIND(yyp_fail(yyp_self, At YYP_MORE_ARGUMENTS))

/* One slot and one frame are always kept free. */
#define YYP_MAKE_ROOM(Used) \
    do { \
        if (YYP_RARELY((Used) >= yyp_self->yyroom - 1) \
            && !yyp_grow(yyp_self YYP_MORE_ARGUMENTS)) \
            YYNOMEM; \
    } while (0)

#define YYP_PUSH(Kind, Value, Location) \
    do { \
        int yyslot = ++yyp_self->yyheight; \
        yyp_self->yyvs[yyslot] = (Value); \
        yyp_self->yykinds[yyslot] = (Kind); \
        YYP_LOCATED(yyp_self->yyls[yyslot] = (Location);) \
    } while (0)

#if YYPUSH
# define YYP_READ(At) return (yyp_self->yyposition = (At), YYPUSH_MORE)
#else
# define YYP_READ(At) (yychar = YYP_LEX(), yyp_receive(yyp_self YYP_MORE_ARGUMENTS))
#endif

/* Sets yytoken to the kind of the next token. */
#define YYP_LOOK(At) \
    do { \
        if (YYP_RECOVERS && YYP_RARELY(yyp_self->yyerror_ahead)) { \
            yytoken = YYP_ERROR_KIND; \
            break; \
        } \
        if (yychar == YYP_EMPTY) { \
            YYP_TICK(); \
            YYP_READ(At); \
        } \
        yytoken = YYTRANSLATE(yychar); \
    } while (0)

/* Consumes the lookahead, which is known to be of this kind. */
#define YYP_TAKE(Kind) \
    do { \
        YY_SYMBOL_PRINT("Matching", Kind, &yylval, &yylloc); \
        YYP_PUSH(Kind, yylval, yylloc); \
        yychar = YYP_EMPTY; \
        if (YYP_RECOVERS && YYP_RARELY(yyp_self->yyquiet)) \
            --yyp_self->yyquiet; \
        YYP_MAKE_ROOM(yyp_self->yyheight); \
    } while (0)

#define YYP_EXPECT(Kind, At) \
    do { \
        YYP_LOOK(At); \
        if (YYP_RARELY(yytoken != (Kind))) \
            YYP_FAIL(At); \
        YYP_TAKE(Kind); \
    } while (0)

#define YYP_EXPECT_ERROR(At) \
    do { \
        YYP_LOCATED(YYLTYPE yyrange[3];) \
        YYP_LOOK(At); \
        if (!yyp_self->yyerror_ahead) \
            YYP_FAIL(At); \
        yyp_self->yyerror_ahead = 0; \
        YYP_TICK(); \
        YYP_LOCATED(yyrange[0] = yyrange[1] = yyp_self->yyerror_start; yyrange[2] = yylloc;) \
        YYP_LOCATED(YYLLOC_DEFAULT(yyloc, yyrange, 2);) \
        YY_SYMBOL_PRINT("Matching", YYP_ERROR_KIND, &yylval, &yyloc); \
        YYP_PUSH(YYP_ERROR_KIND, yylval, yyloc); \
        YYP_MAKE_ROOM(yyp_self->yyheight); \
    } while (0)

#define YYP_ENTER(At) \
    do { \
        yyp_frame *yyframe = &yyp_self->yyframes[yyp_self->yycalls++]; \
        yyframe->yycall = (At); \
        yyframe->yybase = yyp_self->yyheight; \
        YYP_MAKE_ROOM(yyp_self->yycalls); \
    } while (0)

/* Pops a rule's symbols, which its action still finds under yyvsp, and answers for. YYERROR in the
   action fails at the position Fallback. */
#define YYP_BEGIN_RULE(Length, Fallback) \
    do { \
        yyfallback = (Fallback); \
        yyvsp = yyp_self->yyvs + yyp_self->yyheight; \
        yyval = yyvsp[1 - (Length)]; \
        YYP_LOCATED(yylsp = yyp_self->yyls + yyp_self->yyheight;) \
        YYP_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - (Length)), (Length));) \
        yyp_self->yyheight -= (Length); \
    } while (0)

#define YYP_END_RULE(Kind, Length) \
    do { \
        YY_SYMBOL_PRINT("-> $$ =", Kind, &yyval, &yyloc); \
        YYP_PUSH(Kind, yyval, yyloc); \
        if ((Length) == 0) \
            YYP_MAKE_ROOM(yyp_self->yyheight); \
    } while (0)

#define YYP_RETIRE(Kept) yyp_retire(yyp_self, Kept YYP_MORE_ARGUMENTS)
#define YYP_END_LOOP() yyp_end_loop(yyp_self YYP_MORE_ARGUMENTS)
#define YYP_TRACE_PREDICTION(Kind) \
    YYDPRINTF((stderr, "Predicting %s\n", yysymbol_name(YY_CAST(yysymbol_kind_t, Kind))))
