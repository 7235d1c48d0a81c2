//~ The careful matcher: tables, refills, NUL bytes, the end of the input, and the memo.
/* Matches the token at yy_from, and gives its rule or YY_STATE_EOF. The token is left between
   YY_MATCH_START and yy_c_buf_p. */
static YY_RARE int yy_match_carefully(char *yy_from HOLE(and_parameter))
{
    HOLE(declare_guts)
    YY_G(yy_c_buf_p) = yy_from;
    YY_G(yy_hold_char) = *yy_from;
    YY_TEXT = yy_from - YY_MORE_IN_BUFFER;
    for (;;) {
        YY_BUFFER_STATE yy_buffer = yy_some_buffer(HOLE(scanner));
        if (YY_G(yy_c_buf_p) < YY_END_OF(yy_buffer) || yy_refill(HOLE(scanner)))
            return yy_match_longest(HOLE(scanner));

        /* As in flex, what yymore() has kept of a file is dropped at its end. */
        if (yy_buffer->yy_fill_buffer)
            YY_TEXT = YY_G(yy_c_buf_p);
        YY_G(yy_more_len) = 0;
        HOLE(empty_text)
        if (yy_wrap_up(HOLE(scanner))) {
            yyleng = 1; /* flex counts the NUL */
            HOLE(at_end)
            return YY_STATE_EOF(YY_START);
        }
        YY_TEXT = YY_G(yy_c_buf_p);
        *YY_TEXT = YY_G(yy_hold_char);
    }
}

/* Runs the automaton from yy_c_buf_p, where there is at least one byte. */
static int yy_match_longest(HOLE(parameter))
{
    HOLE(declare_guts)
    const unsigned yy_first = yy_starts[YY_ENTRY];
    const size_t yy_position = YY_POSITION(YY_G(yy_c_buf_p));
    char *yy_from = YY_G(yy_c_buf_p), *yy_to;
    size_t yy_available = (size_t) (YY_END_OF(YY_G(yy_current)) - yy_from);
    size_t yy_read = 0, yy_length = 0;
    unsigned yy_state = yy_first;
    int yy_act = 0;

    if (YY_HAS_MEMO && YY_G(yy_memo) && yy_position >= YY_G(yy_memo_ceiling))
        yy_forget(HOLE(scanner));
    for (;;) {
        if (yy_read == yy_available) {
            /* Someone at a terminal must not have to type a byte that cannot matter. */
            int yy_got = yy_goes_on(yy_state) && yy_refill(HOLE(scanner));
            yy_from = YY_G(yy_c_buf_p);
            yy_available = (size_t) (YY_END_OF(YY_G(yy_current)) - yy_from);
            if (!yy_got)
                break;
        }
        yy_state = yy_step(yy_state, YY_BYTE(yy_from + yy_read));
        if (!yy_state)
            break;
        ++yy_read;
        HOLE(record_state)
        if (yy_accepts[yy_state]) {
            yy_act = yy_accepts[yy_state];
            yy_length = yy_read;
        }
        if (YY_HAS_MEMO && !YY_HAS_REJECT && (yy_position + yy_read) % YY_STRIDE == 0) {
            const struct yy_note *yy_known =
                yy_recall(yy_position + yy_read, yy_state, 0 HOLE(and_scanner));
            if (yy_known && yy_known->yy_rule) {
                yy_act = (int) yy_known->yy_rule;
                yy_length = yy_known->yy_end - yy_position;
            }
            if (yy_known)
                break;
        }
    }
    if (yy_length > (size_t) (INT_MAX - YY_MORE_LENGTH))
        YY_FAIL("token too large for yyleng");
    HOLE(first_choice)

    {
        const int yy_matched = yy_act;
        char yy_padded[YY_PADDING] = {0};
        if (YY_HAS_KEYWORDS && yy_length < YY_PADDING) {
            memcpy(yy_padded, yy_from, yy_length);
            yy_act = yy_keyword(yy_act, yy_padded, yy_length);
        }
        yy_to = yy_fixed_end(yy_act, yy_from, yy_from + yy_length);
        HOLE(search_end)
        yy_raise_floor(yy_to HOLE(and_scanner));

        /* Leave notes along the stretch that later runs will read again. */
        if (YY_HAS_MEMO && !YY_HAS_REJECT && yy_from + yy_read - yy_to > YY_STRIDE) {
            struct yy_note yy_new = {0, 0, 0, 0, 0};
            size_t yy_i;
            yy_new.yy_end = yy_position + yy_length;
            for (yy_state = yy_first, yy_i = 1; yy_i <= yy_read; ++yy_i) {
                yy_state = yy_step(yy_state, YY_BYTE(yy_from + yy_i - 1));
                yy_new.yy_position = yy_position + yy_i;
                yy_new.yy_state = yy_state;
                yy_new.yy_rule = yy_i <= yy_length ? (unsigned) yy_matched : 0;
                if (yy_new.yy_position % YY_STRIDE == 0)
                    yy_remember(&yy_new HOLE(and_scanner));
            }
        }
    }
    YY_G(yy_c_buf_p) = yy_to;
    return yy_act;
}

/* Whether any byte leads on from yy_state. */
static int yy_goes_on(unsigned yy_state)
{
    return yy_open_states[yy_state / 8] >> yy_state % 8 & 1;
}
