/* A nonterminal has a row of cases: the start of the rule for each token. The row begins at its
   base in yyp_cases, and owns the slots that name their column. */
HOLE(automaton_arrays)

/* The predictive pushdown automaton. */
static int yyp_run(yyp_parser *yyp_self HOLE(more_parameters))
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
            if (HOLE(recovers) && yyoperand == HOLE(error_kind))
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
        HOLE(actions)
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
