#include "steps.c" //~
/* A nonterminal has a row of cases: the start of the rule for each token. The row begins at its
   base in yyp_cases, and owns the slots that name their column. */
//~ hole cases
static const unsigned char yyp_bases[2] = {0, 0};
static const unsigned char yyp_cases[4] = {0};
static const unsigned char yyp_columns[4] = {4, 4, 4, 4};
//~ end

/* For each nonterminal: whether it has cases, the rule for all other tokens, and the slots that a
   round of its loop leaves for the next. */
//~ hole nonterminals
static const unsigned char yyp_reads[2] = {0, 0};
static const unsigned char yyp_defaults[2] = {2, 5};
static const unsigned char yyp_kept_slots[2] = {1, 1};
//~ end

/* The left side and the length of each rule. */
//~ hole rules
static const unsigned char yyp_lefts[2] = {0, 1};
static const unsigned char yyp_lengths[2] = {2, 1};
//~ end

/* The predictive pushdown automaton. */
static int yyp_run(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    int yyat = yyp_self->yyposition;
    YYP_VARIABLES
    for (;;) {
        int yyoperand, yystart;
        yyoperand = yyp_operands[yyat];
        switch (yyp_operations[yyat]) {
        case YYP_CALL:
            YYP_ENTER(yyat);
            goto yypredict;
        case YYP_REPEAT:
            YYP_RETIRE(yyp_kept_slots[yyoperand]);
            goto yypredict;
        case YYP_PREDICT:
        yypredict:
            YYP_TRACE_PREDICTION(YYNTOKENS + yyoperand);
            yystart = yyp_defaults[yyoperand];
            if (yyp_reads[yyoperand]) {
                YYP_LOOK(yyoperand);
                if (yyp_columns[yyp_bases[yyoperand] + yytoken] == yytoken)
                    yystart = yyp_cases[yyp_bases[yyoperand] + yytoken];
                if (YYP_RARELY(!yystart))
                    YYP_FAIL(yyoperand);
                YYP_PASS(YYNTOKENS + yyoperand);
            }
            yyat = yystart;
            continue;
        case YYP_MATCH:
            if (YYP_RECOVERS && yyoperand == YYP_ERROR_KIND)
                YYP_EXPECT_ERROR(yyat);
            else
                YYP_EXPECT(yyoperand, yyat);
            ++yyat;
            continue;
        case YYP_ACCEPT:
            YYACCEPT;
        default:
            break;
        }

        YYP_BEGIN_RULE(yyp_lengths[yyoperand],
                       yyp_operations[yyat] == YYP_ACT ? yyat : yyp_lefts[yyoperand]);
        switch (yyoperand) {
        //~ hole actions
        case 1:
            { ++*count; }
            break;
        //~ end
        default:
            break;
        }
        YYP_END_RULE(YYNTOKENS + yyp_lefts[yyoperand], yyp_lengths[yyoperand]);
        if (yyp_operations[yyat] == YYP_REDUCE) {
            YYP_END_LOOP();
            yyat = yyp_self->yyframes[--yyp_self->yycalls].yycall;
        }
        ++yyat;
        continue;

    yyunwind:
        if (yystatus != YYP_RESUMING)
            return yystatus;
        yyat = yyp_self->yyposition;
    }
}
