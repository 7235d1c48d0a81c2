//~ Moving text into the current buffer, and the end of a source.
/* Runs YY_INPUT. Each interface has its own, after yylex. */
static int yymx_call_input(void *yymx_self, char *yymx_into, int yymx_most);

/* The first call of yylex. */
static YYMX_OUT_OF_LINE void yymx_open_input(void *yymx_self)
{
    YYMX_ENTER;
    YYMX_OPEN_STREAMS();
    yymx_some_buffer(yymx_self);
}

static void yymx_end_text_at(void *yymx_self, size_t yymx_length)
{
    YYMX_ENTER;
    YY_CURRENT_BUFFER->yy_n_chars = yymx_length;
    YYMX_VAR(yy_n_chars) = (int) yymx_length;
    memset(YYMX_END_OF(YY_CURRENT_BUFFER), 0, YYMX_PADDING);
    yymx_set_fast_limit(yymx_self);
}

/* Moves the text from yymx_keep on to yymx_offset in a padded buffer of yymx_size bytes. */
static YYMX_OUT_OF_LINE void yymx_move_text(void *yymx_self, char *yymx_keep, size_t yymx_offset,
                                            size_t yymx_size)
{
    YYMX_ENTER;
    YY_BUFFER_STATE yymx_buffer = YY_CURRENT_BUFFER;
    const size_t yymx_dropped = (size_t) (yymx_keep - yymx_buffer->yy_ch_buf);
    const size_t yymx_kept = yymx_buffer->yy_n_chars - yymx_dropped;
    const size_t yymx_text = (size_t) (YYMX_TEXT - yymx_keep);
    const size_t yymx_cursor = (size_t) (YYMX_VAR(yy_c_buf_p) - yymx_keep);
    char *yymx_bytes = yymx_buffer->yy_ch_buf;
    if (!yymx_buffer->yy_is_our_buffer) {
        yymx_bytes = (char *) yymx_resize_block(yymx_self, NULL, yymx_size + YYMX_PADDING, 1);
    } else if (yymx_size != yymx_buffer->yy_buf_size || !yymx_buffer->yymx_is_padded) {
        yymx_bytes = (char *) yymx_resize_block(yymx_self, yymx_bytes, yymx_size + YYMX_PADDING, 1);
        yymx_keep = yymx_bytes + yymx_dropped;
    }
    memmove(yymx_bytes + yymx_offset, yymx_keep, yymx_kept);
    yymx_buffer->yy_ch_buf = yymx_buffer->yymx_known_bytes = yymx_bytes;
    yymx_buffer->yy_buf_size = yymx_size;
    yymx_buffer->yy_is_our_buffer = yymx_buffer->yymx_is_padded = 1;
    yymx_buffer->yymx_origin += yymx_dropped - yymx_offset;
    YYMX_TEXT = yymx_bytes + yymx_offset + yymx_text;
    YYMX_VAR(yy_c_buf_p) = yymx_bytes + yymx_offset + yymx_cursor;
    yymx_end_text_at(yymx_self, yymx_offset + yymx_kept);
}

/* Reads more input, and tells whether there was any. It keeps the text from YYMX_TEXT on, which it
   moves only when that costs no more than the reading has. */
static YYMX_OUT_OF_LINE int yymx_refill(void *yymx_self)
{
    YYMX_ENTER;
    YY_BUFFER_STATE yymx_buffer = YY_CURRENT_BUFFER;
    const size_t yymx_kept = (size_t) (YYMX_END_OF(yymx_buffer) - YYMX_TEXT);
    size_t yymx_room;
    int yymx_count;
    YYMX_TRACE_MATCH(yymx_self, YY_END_OF_BUFFER);
    if (!yymx_buffer->yy_fill_buffer || yymx_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yymx_buffer->yy_n_chars >= 2 * yymx_kept && yymx_buffer->yy_buf_size > 0)
        yymx_move_text(yymx_self, YYMX_TEXT, 0, yymx_buffer->yy_buf_size);
    else if (yymx_buffer->yy_n_chars == yymx_buffer->yy_buf_size || !yymx_buffer->yymx_is_padded)
        yymx_move_text(yymx_self, YYMX_TEXT, 0, 2 * yymx_buffer->yy_buf_size + 1);
    if (yymx_buffer->yy_n_chars == 0)
        yymx_buffer->yy_input_file = YYMX_SOURCE;

    yymx_room = yymx_buffer->yy_buf_size - yymx_buffer->yy_n_chars;
    if (yymx_room > (size_t) (YY_READ_BUF_SIZE))
        yymx_room = (size_t) (YY_READ_BUF_SIZE);
    yymx_count = yymx_call_input(yymx_self, YYMX_END_OF(yymx_buffer), (int) yymx_room);
    if (yymx_count < 0)
        yymx_count = 0;
    yymx_buffer->yy_buffer_status = yymx_count ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    yymx_end_text_at(yymx_self, yymx_buffer->yy_n_chars + (size_t) yymx_count);
    YYMX_VAR(yy_hold_char) = *YYMX_VAR(yy_c_buf_p);
    return yymx_count > 0;
}

/* The source has ended. Asks yywrap for another, and tells whether there is none. A file may be
   read again after that. */
static YYMX_OUT_OF_LINE int yymx_wrap_up(void *yymx_self)
{
    YYMX_ENTER;
    YY_BUFFER_STATE yymx_buffer = YY_CURRENT_BUFFER;
    if (yymx_buffer->yy_fill_buffer) {
        yymx_attach_file(yymx_buffer, YYMX_SOURCE);
        yymx_buffer->yymx_origin = 0 - yymx_buffer->yy_n_chars;
        yymx_memo_clear(yymx_self);
    }
    YYMX_VAR(yy_did_buffer_switch_on_eof) = 0;
    if (YYMX_WRAP())
        return 1;
    if (!YYMX_VAR(yy_did_buffer_switch_on_eof)) {
        yymx_source *yymx_file = YYMX_SOURCE;
        yymx_restart_buffer(yymx_self, yymx_some_buffer(yymx_self), yymx_file);
    }
    return 0;
}

/* Makes yymx_byte the next byte. The buffer grows if it has no room for that. */
static YYMX_MAYBE_UNUSED void yymx_push_back(void *yymx_self, int yymx_byte)
{
    YYMX_ENTER;
    YY_BUFFER_STATE yymx_buffer = yymx_some_buffer(yymx_self);
    *YYMX_VAR(yy_c_buf_p) = YYMX_VAR(yy_hold_char);
    if (YYMX_VAR(yy_c_buf_p) == yymx_buffer->yy_ch_buf) {
        const size_t yymx_used = yymx_buffer->yy_n_chars;
        const size_t yymx_size =
            yymx_buffer->yy_buf_size > 2 * yymx_used ? yymx_buffer->yy_buf_size : 2 * yymx_used + 16;
        yymx_move_text(yymx_self, yymx_buffer->yy_ch_buf, yymx_size - yymx_used, yymx_size);
    }
    *--YYMX_VAR(yy_c_buf_p) = YYMX_VAR(yy_hold_char) = (char) yymx_byte;
    /* Positions must not wrap round. */
    if (YYMX_POSITION(YYMX_VAR(yy_c_buf_p)) == (size_t) -1) {
        yymx_buffer->yymx_origin += 1;
        yymx_memo_clear(yymx_self);
    }
}
