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
    int yymx_at = yymx_self->yyposition;
    YYMX_VARIABLES
    for (;;) {
        int yymx_operand, yymx_start;
        yymx_operand = yymx_operands[yymx_at];
        switch (yymx_operations[yymx_at]) {
        case YYMX_CALL:
            YYMX_ENTER_RULE(yymx_at);
            goto yymx_predict;
        case YYMX_REPEAT:
            YYMX_RETIRE(yymx_kept_slots[yymx_operand]);
            goto yymx_predict;
        case YYMX_PREDICT:
        yymx_predict:
            YYMX_TRACE_PREDICTION(YYNTOKENS + yymx_operand);
            yymx_start = yymx_defaults[yymx_operand];
            if (yymx_reads[yymx_operand]) {
                YYMX_LOOK(yymx_operand);
                if (yymx_columns[yymx_bases[yymx_operand] + yytoken] == yytoken)
                    yymx_start = yymx_cases[yymx_bases[yymx_operand] + yytoken];
                if (YYMX_RARELY(!yymx_start))
                    YYMX_FAIL(yymx_operand);
                YYMX_PASS(YYNTOKENS + yymx_operand);
            }
            yymx_at = yymx_start;
            continue;
        case YYMX_MATCH:
            if (YYMX_RECOVERS && yymx_operand == YYMX_ERROR_KIND)
                YYMX_EXPECT_ERROR(yymx_at);
            else
                YYMX_EXPECT(yymx_operand, yymx_at);
            ++yymx_at;
            continue;
        case YYMX_ACCEPT:
            YYACCEPT;
        default:
            break;
        }

        YYMX_BEGIN_RULE(yymx_lengths[yymx_operand],
                       yymx_operations[yymx_at] == YYMX_ACT ? yymx_at : yymx_lefts[yymx_operand]);
        switch (yymx_operand) {
        //~ hole actions
        case 1:
            { ++*count; }
            break;
        //~ end
        default:
            break;
        }
        YYMX_END_RULE(YYNTOKENS + yymx_lefts[yymx_operand], yymx_lengths[yymx_operand]);
        if (yymx_operations[yymx_at] == YYMX_REDUCE) {
            YYMX_END_LOOP();
            yymx_at = yymx_self->yyframes[--yymx_self->yycalls].yycall;
        }
        ++yymx_at;
        continue;

    yymx_unwind:
        if (yymx_status != YYMX_RESUMING)
            return yymx_status;
        yymx_at = yymx_self->yyposition;
    }
}
