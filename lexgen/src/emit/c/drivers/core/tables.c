//~ The DFA as tables, and what depends on the rule that has matched. plan/packed.rs explains the
//~ packing. Rules count from 1, and state 0 is the dead one.
//~ hole arrays
static const unsigned char yymx_dfa_starts[2] = {1, 1}, yymx_dfa_rules[2] = {0, 1};
static const unsigned char yymx_dfa_goes_on[1] = {2}, yymx_dfa_classes[256] = {0};
static const unsigned char yymx_dfa_models[1] = {0}, yymx_dfa_model_of[2] = {0, 0};
static const unsigned char yymx_dfa_bases[2] = {0, 1}, yymx_dfa_runs[2] = {0, 1};
static const unsigned char yymx_dfa_targets[2] = {0, 1}, yymx_dfa_columns[2] = {1, 0};
static const unsigned char yymx_rule_newlines[3] = {0, 0, 2};
#if SAMPLE
static const unsigned char yymx_rule_lines[3] = {0, 2, 0}, yymx_rule_may_reject[3] = {0, 1, 0};
static const unsigned char yymx_dfa_first_choices[2] = {0, 1}, yymx_dfa_choices[3] = {0, 1, 0};
#endif
//~ end

/* The state after yymx_state on a byte: its model's, unless it has a difference there. */
static YYMX_IN_LINE unsigned yymx_dfa_step(unsigned yymx_state, unsigned yymx_byte)
{
    unsigned yymx_class = yymx_dfa_classes[yymx_byte];
    unsigned yymx_slot = (unsigned) yymx_dfa_bases[yymx_state] + yymx_class;
    unsigned yymx_own = (unsigned) yymx_dfa_targets[yymx_slot];
    unsigned yymx_model = (unsigned) yymx_dfa_model_of[yymx_state];
    unsigned yymx_usual = (unsigned) yymx_dfa_models[yymx_model + yymx_class];
    return (unsigned) yymx_dfa_columns[yymx_slot] == yymx_class ? yymx_own : yymx_usual;
}

/* Whether the table loop passes over a run in a state. */
#define YYMX_DFA_HAS_RUN(state) (sizeof yymx_dfa_runs > 1 && yymx_dfa_runs[state])

/* Passes over that run. It gives null rather than load from yymx_stop or beyond. */
static YYMX_IN_LINE char *yymx_dfa_run(unsigned yymx_state, char *yymx_at, const char *yymx_stop)
{
    (void) yymx_stop;
    switch (yymx_dfa_runs[yymx_state]) {
    //~ hole runs
    case 1: return yymx_run_0(yymx_at, yymx_stop);
    //~ end
    default: return yymx_at;
    }
}

/* The rule of the keyword that a match of yymx_rule spells, or else yymx_rule. YYMX_PADDING bytes
   of the text must be readable. */
static YYMX_IN_LINE int yymx_keyword_or(int yymx_rule, const char *yymx_text, size_t yymx_length)
{
    (void) yymx_text;
    (void) yymx_length;
    switch (yymx_rule) {
    //~ hole hosts
    case 1: return yymx_look_up_0(0, yymx_text, yymx_length);
    //~ end
    default: return yymx_rule;
    }
}

/* Where the token ends within a match of yymx_rule, or null if that takes a long search. */
static YYMX_IN_LINE char *yymx_token_end(int yymx_rule, char *yymx_from, char *yymx_to)
{
    (void) yymx_from;
    switch (yymx_rule) {
    //~ hole cuts
    case 1:
        yymx_to -= 1;
        break;
    //~ end
    default:
        break;
    }
    return yymx_to;
}
