#include "discard.c" //~
//~ The steps on the plain stack that move values in C. They stand in for those of ../lr/steps.c.
#define YYMX_GLR_VARIABLES \
    static yymx_glr yymx_unused; \
    yymx_glr yyglr[1]; \
    YYSTYPE *yyvsp; \
    YYSTYPE yyval; \
    YYMX_LOCATED(YYLTYPE *yylsp; YYLTYPE yyloc;)

#define YYMX_PREPARE() \
    do { \
        *yyglr = yymx_unused; \
        yyglr->yyahead.yyvalues = &yylval; \
        YYMX_LOCATED(yyglr->yyahead.yylocations = &yylloc;) \
    } while (0)

#define YYMX_LOAD_TOP() \
    do { \
        yyssp = yyglr->yystates + yyglr->yytop; \
        yyvsp = yyglr->yystack.yyvalues + yyglr->yytop; \
        YYMX_LOCATED(yylsp = yyglr->yystack.yylocations + yyglr->yytop;) \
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
        yyn = (Rule); \
        yylen = (Length); \
        yyheld = yychar; \
        yyval = (Length) ? yyvsp[1 - (Length)] : yymx_no_value; \
        YYMX_LOCATED(YYLLOC_DEFAULT(yyloc, (yylsp - (Length)), (Length)); yyrule_location = yyloc;) \
    } while (0)

/* Puts them in the place of the first symbol. The right side is still to be popped. */
#define YYMX_END_RULE(Length) \
    do { \
        yyvsp[1 - (Length)] = yyval; \
        YYMX_LOCATED(yylsp[1 - (Length)] = yyloc;) \
        YYMX_COUNTED(yyglr->yyends[YYMX_DEPTH + 1 - (Length)] = yyglr->yyposition;) \
    } while (0)

/* Pops the right side of an action that has ended the parse or raised an error. */
#define YYMX_ABANDON_RULE() YYPOPSTACK(yylen)

/* Pushes yytop with the lookahead, which is then used up. */
#define YYMX_PUSH_TOKEN() \
    do { \
        *++yyssp = YY_CAST(yy_state_t, yytop); \
        *++yyvsp = yylval; \
        YYMX_LOCATED(*++yylsp = yylloc;) \
        YYMX_COUNTED(yyglr->yyends[YYMX_DEPTH] = ++yyglr->yyposition;) \
        yychar = YYMX_EMPTY; \
        YYMX_FORGET_KEY(); \
    } while (0)

/* A cell that stands for no value of the user's starts as a copy of the lookahead. */
#define YYMX_FILL_CELL(Kind, Cell) YYMX_COPY_CELL(Kind, yyglr->yystack, Cell, yyglr->yyahead, 0)

/* Right sides of two, for the location of `error`. */
#define YYMX_RANGE_VARIABLE YYMX_LOCATED(YYLTYPE yyerror_range[3];)
#define YYMX_RANGE(Index) yyerror_range[Index]

#define yyclearin (yychar = YYMX_EMPTY)
