#define SAMPLE_TOP_DOWN //~
#include "../storage.c" //~
//~ The steps of `plan::top_down`, which tells what each means, and the state of a parse.
//~ Recursive descent reads the steps only to report an error and to recover from it. The sample is
//~ the grammar `value: NUMBER`.
/* The grammar as a program. A position is an index into its steps. The first positions predict the
   nonterminals of those numbers. */
enum { YYMX_PREDICT, YYMX_MATCH, YYMX_CALL, YYMX_ACT, YYMX_REDUCE, YYMX_REPEAT, YYMX_ACCEPT };
#define YYMX_START HOLE(start_position, 2)
//~ hole steps
static const unsigned char yymx_operations[7] = {0, 0, 2, 1, 6, 1, 4};
static const unsigned char yymx_operands[7] = {0, 1, 1, 0, 0, 3, 1};
//~ end

/* Where to go on after a failure at each position, and the slots to pop first. */
//~ hole recoveries
static const unsigned char yymx_resumes[7] = {0};
static const unsigned char yymx_discards[7] = {0};
//~ end

/* For each nonterminal: a rule that can be empty, and a bit for each first token. */
//~ hole beginnings
static const unsigned char yymx_empty_rules[2] = {0, 0};
static const unsigned char yymx_first_sets[2] = {8, 8};
//~ end

/* Whether the parser can be asked for the tokens that it expects. */
#define YYMX_NAMES_EXPECTED HOLE(names_expected, 1)
/* Whether a rule mentions `error`. */
#define YYMX_RECOVERS HOLE(recovers, 1)

/* An unfinished nonterminal: the position that called it, and the height of the stack then. */
typedef struct {
    int yycall;
    int yybase;
} yymx_frame;

typedef struct {
#if YYPURE
    int yycode;
    YYSTYPE yyvalue;
    YYMX_LOCATED(YYLTYPE yylocation;)
    int yyerror_count;
#endif
    YYMX_WITH_GOAL(yymx_goal yymx_aim;)
    int yyposition;    /* Where the parser last read a token or failed, or where it resumes. */
    int yyquiet;       /* How many tokens to match before another error is reported. */
    int yyerror_ahead; /* Whether `error` stands before the lookahead. */
    YYMX_LOCATED(YYLTYPE yyerror_start;)
#if YYMX_NAMES_EXPECTED
    /* The clock ticks with each token. A nonterminal notes the time when it chooses to be empty. */
    YYSIZE_T yyclock;
    YYSIZE_T yypassed[YYNNTS];
#endif

    /* A slot for each finished symbol of each unfinished rule, counted from 1. */
    int yyheight;
    YYSTYPE *yyvs;
    int *yykinds;
    YYMX_LOCATED(YYLTYPE *yyls;)
    int yycalls;
    yymx_frame *yyframes;

    /* The size of each stack, and where they all lie: here at first, later on the heap. */
    int yyroom;
    char *yymx_heap;
    YYSTYPE yyfirst_vs[YYINITDEPTH];
    int yyfirst_kinds[YYINITDEPTH];
    YYMX_LOCATED(YYLTYPE yyfirst_ls[YYINITDEPTH];)
    yymx_frame yyfirst_frames[YYINITDEPTH];
} yymx_parser;

typedef const yymx_parser *yymx_progress;

#define YYMX_BEGINS(Nonterminal, Kind) \
    (yymx_first_sets[(Nonterminal) * ((YYNTOKENS + 7) / 8) + (Kind) / 8] >> (Kind) % 8 & 1)

/* A token is expected if it can begin what was just passed over as empty, or what is to come. */
static int yymx_expects(yymx_progress yymx_self, int yykind)
{
    int yymx_at = yymx_self->yyposition;
    int yycalls = yymx_self->yycalls;
#if YYMX_NAMES_EXPECTED
    int yyleft;
    for (yyleft = 0; yyleft < YYNNTS; ++yyleft)
        if (yymx_self->yypassed[yyleft] == yymx_self->yyclock && YYMX_BEGINS(yyleft, yykind))
            return 1;
#endif
    for (;; ++yymx_at) {
        int yystep = yymx_operations[yymx_at];
        int yymx_operand = yymx_operands[yymx_at];
        if (yystep == YYMX_MATCH)
            return yymx_operand == yykind;
        if (yystep != YYMX_ACT && yystep != YYMX_REDUCE) {
            if (YYMX_BEGINS(yymx_operand, yykind))
                return 1;
            if (!yymx_empty_rules[yymx_operand])
                return 0;
        }
        if (yystep != YYMX_ACT && yystep != YYMX_CALL)
            yymx_at = yymx_self->yyframes[--yycalls].yycall;
    }
}
