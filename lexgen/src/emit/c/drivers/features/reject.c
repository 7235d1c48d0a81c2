//~ REJECT. Most matches are never rejected, so the matchers look only for the best. The first REJECT
//~ runs the DFA over that match again: over a copy, since the action may have changed the text. A
//~ match is not copied if its action is not seen to reject.
#define YYMX_MATCH_IN_BUFFER (-1)
#define YYMX_MATCH_COPIED (-2)

static YYMX_OUT_OF_LINE void yymx_copy_match(void *yymx_self, const char *yymx_from)
{
    YYMX_ENTER;
    const size_t yymx_length = YYMX_VAR(yymx_match_length);
    char *yymx_copy;
    YYMX_MAKE_ROOM(char, yymx_match_copy, yymx_match_copy_size, yymx_length + YYMX_PADDING);
    yymx_copy = YYMX_VAR(yymx_match_copy);
    YYMX_VAR(yymx_match_choice) = YYMX_MATCH_COPIED;
    /* A copy of a fixed size takes no branch. The first byte has just been stored, and a wide load
       would have to wait for it. */
    yymx_copy[0] = yymx_from[0];
    if (yymx_length <= YYMX_PADDING && yymx_from < YYMX_VAR(yymx_fast_limit))
        memcpy(yymx_copy + 1, yymx_from + 1, YYMX_PADDING);
    else
        memcpy(yymx_copy, yymx_from, yymx_length);
}

static YYMX_IN_LINE void yymx_save_match(void *yymx_self, const char *yymx_from,
                                         const char *yymx_to, int yymx_copies)
{
    YYMX_ENTER;
    YYMX_VAR(yymx_match_length) = (size_t) (yymx_to - yymx_from);
    YYMX_VAR(yymx_match_entry) = YYMX_DFA_ENTRY;
    YYMX_VAR(yymx_match_choice) = YYMX_MATCH_IN_BUFFER;
    if (yymx_copies)
        yymx_copy_match(yymx_self, yymx_from);
}

static void yymx_retrace_match(void *yymx_self)
{
    YYMX_ENTER;
    const size_t yymx_length = YYMX_VAR(yymx_match_length);
    const char *yymx_text = YYMX_VAR(yymx_match_choice) == YYMX_MATCH_COPIED
        ? YYMX_VAR(yymx_match_copy) : YYMX_MATCH_START;
    unsigned yymx_state = yymx_dfa_starts[YYMX_VAR(yymx_match_entry)];
    size_t yymx_i;
    YYMX_MAKE_ROOM(unsigned, yymx_match_trail, yymx_match_trail_size, yymx_length);
    for (yymx_i = 0; yymx_i < yymx_length; ++yymx_i) {
        yymx_state = yymx_dfa_step(yymx_state, YYMX_BYTE(yymx_text + yymx_i));
        YYMX_VAR(yymx_match_trail)[yymx_i + 1] = yymx_state;
    }
    YYMX_VAR(yymx_match_choice) = 0;
}

/* Takes back the token, and gives the next best rule. Its token ends at yy_c_buf_p. */
static YYMX_OUT_OF_LINE int yymx_next_choice(void *yymx_self)
{
    YYMX_ENTER;
    *YYMX_VAR(yy_c_buf_p) = YYMX_VAR(yy_hold_char);
    YYMX_KEEP_POSITION_OF(yymx_self, YYMX_KEPT);
    if (YYMX_VAR(yymx_match_choice) < 0)
        yymx_retrace_match(yymx_self);
    for (++YYMX_VAR(yymx_match_choice); YYMX_VAR(yymx_match_length) > 0;
         --YYMX_VAR(yymx_match_length)) {
        const size_t yymx_length = YYMX_VAR(yymx_match_length);
        const int yymx_first = yymx_dfa_first_choices[YYMX_VAR(yymx_match_trail)[yymx_length]];
        const int yymx_rule = yymx_dfa_choices[yymx_first + YYMX_VAR(yymx_match_choice)];
        if (yymx_rule) {
            char *yymx_from = YYMX_MATCH_START;
            YYMX_VAR(yy_c_buf_p) = YYMX_FIND_TOKEN_END(yymx_self, yymx_rule, yymx_from, yymx_length);
            yymx_memo_raise_floor(yymx_self, YYMX_VAR(yy_c_buf_p));
            return yymx_rule;
        }
        YYMX_VAR(yymx_match_choice) = 0;
    }
    YYMX_FATAL("flex scanner jammed");
    exit(YY_EXIT_FAILURE);
}
