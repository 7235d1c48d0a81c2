//~ The careful matcher: tables, refills, NUL bytes, the end of the input, and the memo.
/* A run has read yymx_read bytes at yymx_from, and matched yymx_length of them with yymx_rule.
   Leaves notes along the stretch that later runs will read again. */
static YYMX_OUT_OF_LINE void yymx_note_run(void *yymx_self, const char *yymx_from, size_t yymx_read,
                                           size_t yymx_length, int yymx_rule)
{
    YYMX_ENTER;
    const size_t yymx_position = YYMX_POSITION(yymx_from);
    struct yymx_note yymx_new = {0, 0, 0, 0, 0};
    unsigned yymx_state = yymx_dfa_starts[YYMX_DFA_ENTRY];
    size_t yymx_i;
    yymx_new.yymx_end = yymx_position + yymx_length;
    for (yymx_i = 1; yymx_i <= yymx_read; ++yymx_i) {
        yymx_state = yymx_dfa_step(yymx_state, YYMX_BYTE(yymx_from + yymx_i - 1));
        yymx_new.yymx_position = yymx_position + yymx_i;
        yymx_new.yymx_state = yymx_state;
        yymx_new.yymx_rule = yymx_i <= yymx_length ? (unsigned) yymx_rule : 0;
        if (yymx_new.yymx_position % YYMX_STRIDE == 0)
            yymx_memo_add(yymx_self, &yymx_new);
    }
}

/* Finds the token within the longest match at yy_c_buf_p, moves that to its end, and gives its
   rule. The run has read yymx_read bytes. */
static int yymx_end_run(void *yymx_self, size_t yymx_read, size_t yymx_length, int yymx_matched)
{
    YYMX_ENTER;
    char *const yymx_from = YYMX_VAR(yy_c_buf_p), *yymx_to;
    char yymx_padded[YYMX_PADDING] = {0};
    int yymx_rule = yymx_matched;
    if (yymx_length > (size_t) (INT_MAX - YYMX_KEPT)) {
        YYMX_FATAL("token too large for yyleng");
    }
    YYMX_SAVE_MATCH(yymx_self, yymx_from, yymx_from + yymx_length, 1);
    if (YYMX_RULES_KEYWORDS && yymx_length < YYMX_PADDING) {
        memcpy(yymx_padded, yymx_from, yymx_length);
        yymx_rule = yymx_keyword_or(yymx_matched, yymx_padded, yymx_length);
    }
    yymx_to = YYMX_FIND_TOKEN_END(yymx_self, yymx_rule, yymx_from, yymx_length);
    yymx_memo_raise_floor(yymx_self, yymx_to);
    if (YYMX_RULES_MEMO && yymx_from + yymx_read - yymx_to > YYMX_STRIDE)
        yymx_note_run(yymx_self, yymx_from, yymx_read, yymx_length, yymx_matched);
    YYMX_VAR(yy_c_buf_p) = yymx_to;
    return yymx_rule;
}

/* Runs the DFA from yy_c_buf_p, where there is at least one byte. */
static int yymx_match_longest(void *yymx_self)
{
    YYMX_ENTER;
    const char *yymx_from = YYMX_VAR(yy_c_buf_p);
    const size_t yymx_position = YYMX_POSITION(yymx_from);
    size_t yymx_available = (size_t) (YYMX_END_OF(YY_CURRENT_BUFFER) - yymx_from);
    size_t yymx_read = 0, yymx_length = 0;
    unsigned yymx_state = yymx_dfa_starts[YYMX_DFA_ENTRY];
    int yymx_rule = 0;

    if (YYMX_RULES_MEMO && YYMX_VAR(yymx_memo) && yymx_position >= YYMX_VAR(yymx_memo_ceiling))
        yymx_memo_clear(yymx_self);
    for (;;) {
        if (yymx_read == yymx_available) {
            /* Someone at a terminal must not have to type a byte that cannot matter. */
            const int yymx_goes_on = yymx_dfa_goes_on[yymx_state / 8] >> yymx_state % 8 & 1;
            if (!yymx_goes_on || !yymx_refill(yymx_self))
                break;
            yymx_from = YYMX_VAR(yy_c_buf_p);
            yymx_available = (size_t) (YYMX_END_OF(YY_CURRENT_BUFFER) - yymx_from);
        }
        yymx_state = yymx_dfa_step(yymx_state, YYMX_BYTE(yymx_from + yymx_read));
        if (!yymx_state)
            break;
        ++yymx_read;
        if (yymx_dfa_rules[yymx_state]) {
            yymx_rule = yymx_dfa_rules[yymx_state];
            yymx_length = yymx_read;
        }
        if (YYMX_RULES_MEMO && (yymx_position + yymx_read) % YYMX_STRIDE == 0) {
            const struct yymx_note *yymx_known =
                yymx_memo_find(yymx_self, yymx_position + yymx_read, yymx_state, 0);
            if (yymx_known && yymx_known->yymx_rule) {
                yymx_rule = (int) yymx_known->yymx_rule;
                yymx_length = yymx_known->yymx_end - yymx_position;
            }
            if (yymx_known)
                break;
        }
    }
    return yymx_end_run(yymx_self, yymx_read, yymx_length, yymx_rule);
}

/* Matches the token at yymx_from, and gives its rule or YY_STATE_EOF. The token is left between
   YYMX_MATCH_START and yy_c_buf_p. */
static YYMX_OUT_OF_LINE int yymx_match_carefully(void *yymx_self, char *yymx_from)
{
    YYMX_ENTER;
    YYMX_VAR(yy_c_buf_p) = yymx_from;
    YYMX_VAR(yy_hold_char) = *yymx_from;
    YYMX_TEXT = yymx_from - YYMX_KEPT_IN_BUFFER;
    for (;;) {
        YY_BUFFER_STATE yymx_buffer = yymx_some_buffer(yymx_self);
        if (YYMX_VAR(yy_c_buf_p) < YYMX_END_OF(yymx_buffer) || yymx_refill(yymx_self))
            return yymx_match_longest(yymx_self);

        /* As in flex, what yymore() has kept of a file is dropped at its end. */
        if (yymx_buffer->yy_fill_buffer)
            YYMX_TEXT = YYMX_VAR(yy_c_buf_p);
        YYMX_VAR(yy_more_len) = 0;
        YYMX_CUT_COPY(yymx_self, 0);
        if (yymx_wrap_up(yymx_self)) {
            yyleng = 1; /* flex counts the NUL */
            YYMX_PASS_TOKEN(yymx_self, YYMX_TEXT, YYMX_TEXT, 0);
            YYMX_TRACE_MATCH(yymx_self, YY_STATE_EOF(YY_START));
            return YY_STATE_EOF(YY_START);
        }
        YYMX_TEXT = YYMX_VAR(yy_c_buf_p);
        *YYMX_TEXT = YYMX_VAR(yy_hold_char);
    }
}
