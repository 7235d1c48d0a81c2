//~ Buffers and the stack of buffers.
HOLE(linkage)YY_BUFFER_STATE yy_create_buffer(HOLE(source_type) *yy_file, int yy_size HOLE(and_parameter))
{
    YY_BUFFER_STATE yy_buffer = yy_make_buffer(NULL, yy_size > 0 ? (size_t) yy_size : 1 HOLE(and_scanner));
    yy_attach(yy_buffer, yy_file);
    return yy_buffer;
}

HOLE(linkage)void yy_delete_buffer(YY_BUFFER_STATE yy_buffer HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (!yy_buffer)
        return;
    if (yy_buffer == YY_G(yy_current))
        yy_resume(NULL HOLE(and_scanner));
    if (yy_buffer->yy_is_our_buffer)
        yy_release(yy_buffer->yy_ch_buf HOLE(and_scanner));
    yy_release(yy_buffer HOLE(and_scanner));
}

HOLE(linkage)void yy_flush_buffer(YY_BUFFER_STATE yy_buffer HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (!yy_buffer)
        return;
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_ch_buf[0] = '\0';
    yy_buffer->yy_n_chars = yy_buffer->yy_origin = 0;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_is_drained = 0;
    if (yy_buffer == YY_G(yy_current))
        yy_resume(yy_buffer HOLE(and_scanner));
}

HOLE(linkage)void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (yy_buffer == YY_G(yy_current))
        return;
    yy_suspend(HOLE(scanner));
    yy_resume(yy_buffer HOLE(and_scanner));
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

HOLE(linkage)void yypush_buffer_state(YY_BUFFER_STATE yy_buffer HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (yy_buffer && YY_G(yy_current)) {
        YY_RESERVE(YY_BUFFER_STATE, yy_buffer_stack, yy_buffer_stack_max, YY_G(yy_buffer_stack_top));
        YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)++] = YY_G(yy_current);
    }
    if (yy_buffer)
        yy_switch_to_buffer(yy_buffer HOLE(and_scanner));
}

HOLE(linkage)void yypop_buffer_state(HOLE(parameter))
{
    HOLE(declare_guts)
    if (!YY_G(yy_current))
        return;
    yy_delete_buffer(YY_G(yy_current) HOLE(and_scanner));
    if (YY_G(yy_buffer_stack_top) > 0)
        yy_switch_to_buffer(YY_G(yy_buffer_stack)[--YY_G(yy_buffer_stack_top)] HOLE(and_scanner));
}

HOLE(linkage)void yyrestart(HOLE(source_type) *yy_file HOLE(and_parameter))
{
    YY_BUFFER_STATE yy_buffer = yy_some_buffer(HOLE(scanner));
    yy_attach(yy_buffer, yy_file);
    yy_flush_buffer(yy_buffer HOLE(and_scanner));
}

/* The current buffer. If there is none, it makes one for yyin. */
static YY_BUFFER_STATE yy_some_buffer(HOLE(parameter))
{
    HOLE(declare_guts)
    if (!YY_G(yy_current))
        yy_resume(yy_create_buffer(YY_SOURCE, YY_BUF_SIZE HOLE(and_scanner)) HOLE(and_scanner));
    return YY_G(yy_current);
}

/* An empty buffer of yy_size bytes: the user's yy_bytes, or else ours. */
static YY_RARE YY_BUFFER_STATE yy_make_buffer(char *yy_bytes, size_t yy_size HOLE(and_parameter))
{
    YY_BUFFER_STATE yy_buffer = (YY_BUFFER_STATE) yy_resize(NULL, 1, sizeof *yy_buffer HOLE(and_scanner));
    memset(yy_buffer, 0, sizeof *yy_buffer);
    if (!yy_bytes) {
        yy_bytes = (char *) yy_resize(NULL, yy_size + YY_PADDING, 1 HOLE(and_scanner));
        memset(yy_bytes, 0, YY_PADDING);
        yy_buffer->yy_is_our_buffer = 1;
    }
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_bytes;
    yy_buffer->yy_buf_size = yy_size;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    return yy_buffer;
}

static YY_RARE void yy_attach(YY_BUFFER_STATE yy_buffer, HOLE(source_type) *yy_file)
{
    const int yy_errno = errno;
    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_is_interactive = YY_IS_INTERACTIVE(yy_file);
    yy_buffer->yy_fill_buffer = yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_is_drained = 0;
    errno = yy_errno;
}

static void yy_suspend(HOLE(parameter))
{
    HOLE(declare_guts)
    if (YY_G(yy_current)) {
        *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
        YY_G(yy_current)->yy_buf_pos = YY_G(yy_c_buf_p);
    }
}

/* Makes yy_buffer the current one. It may be null. */
static YY_RARE void yy_resume(YY_BUFFER_STATE yy_buffer HOLE(and_parameter))
{
    HOLE(declare_guts)
    YY_G(yy_current) = yy_buffer;
    YY_TEXT = YY_G(yy_c_buf_p) = yy_buffer ? yy_buffer->yy_buf_pos : YY_G(yy_no_text);
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    YY_G(yy_more_len) = 0;
    if (yy_buffer)
        YY_SET_SOURCE(yy_buffer->yy_input_file);
    yy_forget(HOLE(scanner));
}
