//~ Moving text into the current buffer, and the end of a source.
/* The first call of yylex. */
static YY_RARE void yy_begin(HOLE(parameter))
{
    HOLE(declare_guts)
    YY_OPEN_STREAMS();
    yy_some_buffer(HOLE(scanner));
}

static void yy_set_limit(HOLE(parameter))
{
    HOLE(declare_guts)
    YY_BUFFER_STATE yy_buffer = YY_G(yy_current);
    size_t yy_unsafe = yy_buffer && yy_buffer->yy_is_our_buffer ? 0 : YY_PADDING;
    if (!yy_buffer)
        YY_G(yy_limit) = YY_G(yy_no_text);
    else if (YY_G(yy_memo) || yy_buffer->yy_n_chars < yy_unsafe)
        YY_G(yy_limit) = yy_buffer->yy_ch_buf;
    else
        YY_G(yy_limit) = YY_END_OF(yy_buffer) - yy_unsafe;
}

/* Moves the text from yy_keep on to yy_offset in a buffer of yy_size bytes. */
static YY_RARE void yy_move_text(char *yy_keep, size_t yy_offset, size_t yy_size HOLE(and_parameter))
{
    HOLE(declare_guts)
    YY_BUFFER_STATE yy_buffer = YY_G(yy_current);
    const size_t yy_dropped = (size_t) (yy_keep - yy_buffer->yy_ch_buf);
    const size_t yy_kept = yy_buffer->yy_n_chars - yy_dropped;
    const size_t yy_text = (size_t) (YY_TEXT - yy_keep);
    const size_t yy_cursor = (size_t) (YY_G(yy_c_buf_p) - yy_keep);
    char *yy_bytes = yy_buffer->yy_ch_buf;
    if (!yy_buffer->yy_is_our_buffer) {
        yy_bytes = (char *) yy_resize(NULL, yy_size + YY_PADDING, 1 HOLE(and_scanner));
    } else if (yy_size != yy_buffer->yy_buf_size) {
        yy_bytes = (char *) yy_resize(yy_bytes, yy_size + YY_PADDING, 1 HOLE(and_scanner));
        yy_keep = yy_bytes + yy_dropped;
    }
    memmove(yy_bytes + yy_offset, yy_keep, yy_kept);
    yy_buffer->yy_ch_buf = yy_bytes;
    yy_buffer->yy_buf_size = yy_size;
    yy_buffer->yy_is_our_buffer = 1;
    yy_buffer->yy_origin += yy_dropped - yy_offset;
    YY_TEXT = yy_bytes + yy_offset + yy_text;
    YY_G(yy_c_buf_p) = yy_bytes + yy_offset + yy_cursor;
    yy_end_text_at(yy_offset + yy_kept HOLE(and_scanner));
}

static void yy_end_text_at(size_t yy_length HOLE(and_parameter))
{
    HOLE(declare_guts)
    YY_G(yy_current)->yy_n_chars = yy_length;
    memset(YY_END_OF(YY_G(yy_current)), 0, YY_PADDING);
    yy_set_limit(HOLE(scanner));
}

/* Reads more input, and tells whether there was any. It keeps the text from YY_TEXT on, which it
   moves only when that costs no more than the reading has. */
static YY_RARE int yy_refill(HOLE(parameter))
{
    HOLE(declare_guts)
    YY_BUFFER_STATE yy_buffer = YY_G(yy_current);
    const size_t yy_kept = (size_t) (YY_END_OF(yy_buffer) - YY_TEXT);
    size_t yy_room;
    int yy_count;
    HOLE(trace_refill)
    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_is_drained)
        return 0;
    if (yy_buffer->yy_n_chars >= 2 * yy_kept && yy_buffer->yy_buf_size > 0)
        yy_move_text(YY_TEXT, 0, yy_buffer->yy_buf_size HOLE(and_scanner));
    else if (yy_buffer->yy_n_chars == yy_buffer->yy_buf_size || !yy_buffer->yy_is_our_buffer)
        yy_move_text(YY_TEXT, 0, 2 * yy_buffer->yy_buf_size + 1 HOLE(and_scanner));
    if (yy_buffer->yy_n_chars == 0)
        yy_buffer->yy_input_file = YY_SOURCE;

    yy_room = yy_buffer->yy_buf_size - yy_buffer->yy_n_chars;
    if (yy_room > (size_t) (YY_READ_BUF_SIZE))
        yy_room = (size_t) (YY_READ_BUF_SIZE);
    yy_count = yy_call_input(YY_END_OF(yy_buffer), (int) yy_room HOLE(and_scanner));
    yy_buffer->yy_is_drained = yy_count <= 0;
    yy_end_text_at(yy_buffer->yy_n_chars + (size_t) (yy_count > 0 ? yy_count : 0) HOLE(and_scanner));
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    return yy_count > 0;
}

/* The source has ended. Asks yywrap for another, and tells whether there is none. A file may be
   read again after that. */
static YY_RARE int yy_wrap_up(HOLE(parameter))
{
    HOLE(declare_guts)
    YY_BUFFER_STATE yy_buffer = YY_G(yy_current);
    if (yy_buffer->yy_fill_buffer) {
        yy_attach(yy_buffer, YY_SOURCE);
        yy_buffer->yy_origin = 0 - yy_buffer->yy_n_chars;
        yy_forget(HOLE(scanner));
    }
    YY_G(yy_did_buffer_switch_on_eof) = 0;
    if (YY_WRAP())
        return 1;
    if (!YY_G(yy_did_buffer_switch_on_eof))
        yyrestart(YY_SOURCE HOLE(and_scanner));
    return 0;
}
