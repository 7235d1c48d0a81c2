#include "steps.c" //~
/* A nonterminal has a row of cases: the start of the rule for each token. The row begins at its
   base in yymx_cases, and owns the slots that name their column. */
//~ hole cases
static const unsigned char yymx_bases[2] = {0, 0};
static const unsigned char yymx_cases[4] = {0};
static const unsigned char yymx_columns[4] = {4, 4, 4, 4};
//~ end

/* For each nonterminal: whether it has cases, the rule for all other tokens, and the slots that a
   round of its loop leaves for the next. */
//~ hole nonterminals
static const unsigned char yymx_reads[2] = {0, 0};
static const unsigned char yymx_defaults[2] = {2, 5};
static const unsigned char yymx_kept_slots[2] = {1, 1};
//~ end

/* The left side and the length of each rule. */
//~ hole rules
static const unsigned char yymx_lefts[2] = {0, 1};
static const unsigned char yymx_lengths[2] = {2, 1};
//~ end

/* The predictive pushdown automaton. */
static int yymx_run(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    int yyat = yymx_self->yyposition;
    YYMX_VARIABLES
    for (;;) {
        int yyoperand, yystart;
        yyoperand = yymx_operands[yyat];
        switch (yymx_operations[yyat]) {
        case YYMX_CALL:
            YYMX_ENTER_RULE(yyat);
            goto yypredict;
        case YYMX_REPEAT:
            YYMX_RETIRE(yymx_kept_slots[yyoperand]);
            goto yypredict;
        case YYMX_PREDICT:
        yypredict:
            YYMX_TRACE_PREDICTION(YYNTOKENS + yyoperand);
            yystart = yymx_defaults[yyoperand];
            if (yymx_reads[yyoperand]) {
                YYMX_LOOK(yyoperand);
                if (yymx_columns[yymx_bases[yyoperand] + yytoken] == yytoken)
                    yystart = yymx_cases[yymx_bases[yyoperand] + yytoken];
                if (YYMX_RARELY(!yystart))
                    YYMX_FAIL(yyoperand);
                YYMX_PASS(YYNTOKENS + yyoperand);
            }
            yyat = yystart;
            continue;
        case YYMX_MATCH:
            if (YYMX_RECOVERS && yyoperand == YYMX_ERROR_KIND)
                YYMX_EXPECT_ERROR(yyat);
            else
                YYMX_EXPECT(yyoperand, yyat);
            ++yyat;
            continue;
        case YYMX_ACCEPT:
            YYACCEPT;
        default:
            break;
        }

        YYMX_BEGIN_RULE(yymx_lengths[yyoperand],
                       yymx_operations[yyat] == YYMX_ACT ? yyat : yymx_lefts[yyoperand]);
        switch (yyoperand) {
        //~ hole actions
        case 1:
            { ++*count; }
            break;
        //~ end
        default:
            break;
        }
        YYMX_END_RULE(YYNTOKENS + yymx_lefts[yyoperand], yymx_lengths[yyoperand]);
        if (yymx_operations[yyat] == YYMX_REDUCE) {
            YYMX_END_LOOP();
            yyat = yymx_self->yyframes[--yymx_self->yycalls].yycall;
        }
        ++yyat;
        continue;

    yyunwind:
        if (yystatus != YYMX_RESUMING)
            return yystatus;
        yyat = yymx_self->yyposition;
    }
}
