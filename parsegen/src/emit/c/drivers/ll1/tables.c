#define SAMPLE_TOP_DOWN //~
#include "../storage.c" //~
//~ The steps of `plan::top_down`, which tells what each means, and the state of a parse.
//~ Recursive descent reads the steps only to report an error and to recover from it. The sample is
//~ the grammar `value: NUMBER`.
/* The grammar as a program. A position is an index into its steps. The first positions predict the
   nonterminals of those numbers. */
enum { YYP_PREDICT, YYP_MATCH, YYP_CALL, YYP_ACT, YYP_REDUCE, YYP_REPEAT, YYP_ACCEPT };
#define YYP_START HOLE(start_position, 2)
//~ hole steps
static const unsigned char yyp_operations[7] = {0, 0, 2, 1, 6, 1, 4};
static const unsigned char yyp_operands[7] = {0, 1, 1, 0, 0, 3, 1};
//~ end

/* Where to go on after a failure at each position, and the slots to pop first. */
//~ hole recoveries
static const unsigned char yyp_resumes[7] = {0};
static const unsigned char yyp_discards[7] = {0};
//~ end

/* For each nonterminal: a rule that can be empty, and a bit for each first token. */
//~ hole beginnings
static const unsigned char yyp_empty_rules[2] = {0, 0};
static const unsigned char yyp_first[2] = {8, 8};
//~ end

/* Whether the parser can be asked for the tokens that it expects. */
#define YYP_NAMES_EXPECTED HOLE(names_expected, 1)
/* Whether a rule mentions `error`. */
#define YYP_RECOVERS HOLE(recovers, 1)

/* An unfinished nonterminal: the position that called it, and the height of the stack then. */
typedef struct {
    int yycall;
    int yybase;
} yyp_frame;

typedef struct {
#if YYPURE
    int yycode;
    YYSTYPE yyvalue;
    YYP_LOCATED(YYLTYPE yylocation;)
    int yyerror_count;
#endif
    int yyposition;    /* Where the parser last read a token or failed, or where it resumes. */
    int yyquiet;       /* How many tokens to match before another error is reported. */
    int yyerror_ahead; /* Whether `error` stands before the lookahead. */
    YYP_LOCATED(YYLTYPE yyerror_start;)
#if YYP_NAMES_EXPECTED
    /* The clock ticks with each token. A nonterminal notes the time when it chooses to be empty. */
    YYSIZE_T yyclock;
    YYSIZE_T yypassed[YYNNTS];
#endif

    /* A slot for each finished symbol of each unfinished rule, counted from 1. */
    int yyheight;
    YYSTYPE *yyvs;
    int *yykinds;
    YYP_LOCATED(YYLTYPE *yyls;)
    int yycalls;
    yyp_frame *yyframes;

    /* The size of each stack, and where they all lie: here at first, later on the heap. */
    int yyroom;
    char *yyheap;
    YYSTYPE yyfirst_vs[YYINITDEPTH];
    int yyfirst_kinds[YYINITDEPTH];
    YYP_LOCATED(YYLTYPE yyfirst_ls[YYINITDEPTH];)
    yyp_frame yyfirst_frames[YYINITDEPTH];
} yyp_parser;

typedef const yyp_parser *yyp_place;

#define YYP_BEGINS(Nonterminal, Kind) \
    (yyp_first[(Nonterminal) * ((YYNTOKENS + 7) / 8) + (Kind) / 8] >> (Kind) % 8 & 1)

/* A token is expected if it can begin what was just passed over as empty, or what is to come. */
static int yyp_expects(yyp_place yyp_self, int yykind)
{
    int yyat = yyp_self->yyposition;
    int yycalls = yyp_self->yycalls;
#if YYP_NAMES_EXPECTED
    int yyleft;
    for (yyleft = 0; yyleft < YYNNTS; ++yyleft)
        if (yyp_self->yypassed[yyleft] == yyp_self->yyclock && YYP_BEGINS(yyleft, yykind))
            return 1;
#endif
    for (;; ++yyat) {
        int yystep = yyp_operations[yyat];
        int yyoperand = yyp_operands[yyat];
        if (yystep == YYP_MATCH)
            return yyoperand == yykind;
        if (yystep != YYP_ACT && yystep != YYP_REDUCE) {
            if (YYP_BEGINS(yyoperand, yykind))
                return 1;
            if (!yyp_empty_rules[yyoperand])
                return 0;
        }
        if (yystep != YYP_ACT && yystep != YYP_CALL)
            yyat = yyp_self->yyframes[--yycalls].yycall;
    }
}
