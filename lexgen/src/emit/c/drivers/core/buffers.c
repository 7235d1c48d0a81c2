//~ Buffers, their stack, and the life of a scanner. The interfaces hand their calls on to these.
/* An empty buffer of yymx_size bytes: the user's yymx_bytes, or else ours. */
static YYMX_OUT_OF_LINE YY_BUFFER_STATE yymx_make_buffer(void *yymx_self, char *yymx_bytes,
                                                         size_t yymx_size)
{
    YY_BUFFER_STATE yymx_buffer =
        (YY_BUFFER_STATE) yymx_resize_block(yymx_self, NULL, 1, sizeof *yymx_buffer);
    memset(yymx_buffer, 0, sizeof *yymx_buffer);
    if (!yymx_bytes) {
        yymx_bytes = (char *) yymx_resize_block(yymx_self, NULL, yymx_size + YYMX_PADDING, 1);
        memset(yymx_bytes, 0, YYMX_PADDING);
        yymx_buffer->yy_is_our_buffer = yymx_buffer->yymx_is_padded = 1;
    }
    yymx_buffer->yy_ch_buf = yymx_buffer->yy_buf_pos = yymx_buffer->yymx_known_bytes = yymx_bytes;
    yymx_buffer->yy_buf_size = yymx_size;
    yymx_buffer->yy_at_bol = yymx_buffer->yy_bs_lineno = 1;
    return yymx_buffer;
}

static YYMX_OUT_OF_LINE void yymx_attach_file(YY_BUFFER_STATE yymx_buffer, yymx_source *yymx_file)
{
    const int yymx_errno = errno;
    yymx_buffer->yy_input_file = yymx_file;
    yymx_buffer->yy_is_interactive = YYMX_IS_INTERACTIVE(yymx_file);
    yymx_buffer->yy_fill_buffer = yymx_buffer->yy_at_bol = 1;
    yymx_buffer->yy_buffer_status = YY_BUFFER_NEW;
    errno = yymx_errno;
}

static YY_BUFFER_STATE yymx_create_buffer(void *yymx_self, yymx_source *yymx_file, int yymx_size)
{
    YY_BUFFER_STATE yymx_buffer =
        yymx_make_buffer(yymx_self, NULL, yymx_size > 0 ? (size_t) yymx_size : 1);
    yymx_attach_file(yymx_buffer, yymx_file);
    return yymx_buffer;
}

static YYMX_OUT_OF_LINE void yymx_grow_buffer_stack(void *yymx_self)
{
    YYMX_ENTER;
    YYMX_MAKE_ROOM(YY_BUFFER_STATE, yy_buffer_stack, yy_buffer_stack_max,
                   YYMX_VAR(yy_buffer_stack_top));
    YYMX_VAR(yy_buffer_stack)[YYMX_VAR(yy_buffer_stack_top)] = YY_CURRENT_BUFFER;
}

/* Makes yymx_buffer the current one. It may be null. */
static YYMX_OUT_OF_LINE void yymx_load_buffer(void *yymx_self, YY_BUFFER_STATE yymx_buffer)
{
    YYMX_ENTER;
    YY_CURRENT_BUFFER_LVALUE = yymx_buffer;
    if (yymx_buffer || YYMX_VAR(yy_buffer_stack))
        yymx_grow_buffer_stack(yymx_self);
    YYMX_VAR(yy_c_buf_p) = yymx_buffer ? yymx_buffer->yy_buf_pos : YYMX_VAR(yymx_no_text);
    YYMX_VAR(yy_hold_char) = *YYMX_VAR(yy_c_buf_p);
    YYMX_VAR(yy_more_len) = 0;
    YYMX_TEXT = YYMX_VAR(yy_c_buf_p);
    if (yymx_buffer) {
        /* A program that builds a buffer by hand sets only the members that flex has. */
        if (yymx_buffer->yymx_known_bytes != yymx_buffer->yy_ch_buf) {
            yymx_buffer->yymx_known_bytes = yymx_buffer->yy_ch_buf;
            yymx_buffer->yymx_origin = 0;
            yymx_buffer->yymx_is_padded = 0;
        }
        YYMX_VAR(yy_n_chars) = (int) yymx_buffer->yy_n_chars;
        YYMX_SET_SOURCE(yymx_buffer->yy_input_file);
    }
    yymx_memo_clear(yymx_self);
}

/* The current buffer. If there is none, it makes one for yyin. */
static YY_BUFFER_STATE yymx_some_buffer(void *yymx_self)
{
    YYMX_ENTER;
    if (!YY_CURRENT_BUFFER)
        yymx_load_buffer(yymx_self, yymx_create_buffer(yymx_self, YYMX_SOURCE, YY_BUF_SIZE));
    return YY_CURRENT_BUFFER;
}

static YYMX_OUT_OF_LINE void yymx_switch_to_buffer(void *yymx_self, YY_BUFFER_STATE yymx_buffer)
{
    YYMX_ENTER;
    if (yymx_buffer == YY_CURRENT_BUFFER)
        return;
    if (YY_CURRENT_BUFFER) {
        *YYMX_VAR(yy_c_buf_p) = YYMX_VAR(yy_hold_char);
        YY_CURRENT_BUFFER->yy_buf_pos = YYMX_VAR(yy_c_buf_p);
    }
    yymx_load_buffer(yymx_self, yymx_buffer);
    YYMX_VAR(yy_did_buffer_switch_on_eof) = 1;
}

static YYMX_OUT_OF_LINE void yymx_delete_buffer(void *yymx_self, YY_BUFFER_STATE yymx_buffer)
{
    YYMX_ENTER;
    if (!yymx_buffer)
        return;
    if (yymx_buffer == YY_CURRENT_BUFFER)
        yymx_load_buffer(yymx_self, NULL);
    if (yymx_buffer->yy_is_our_buffer)
        yymx_free_block(yymx_self, yymx_buffer->yy_ch_buf);
    /* A buffer that is built by hand in the same memory must not pass for this one. */
    *(char *volatile *) &yymx_buffer->yymx_known_bytes = NULL;
    yymx_free_block(yymx_self, yymx_buffer);
}

static YYMX_OUT_OF_LINE void yymx_flush_buffer(void *yymx_self, YY_BUFFER_STATE yymx_buffer)
{
    YYMX_ENTER;
    if (!yymx_buffer)
        return;
    yymx_buffer->yy_buf_pos = yymx_buffer->yy_ch_buf;
    yymx_buffer->yy_ch_buf[0] = '\0';
    yymx_buffer->yy_n_chars = yymx_buffer->yymx_origin = 0;
    yymx_buffer->yy_at_bol = 1;
    yymx_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yymx_buffer == YY_CURRENT_BUFFER)
        yymx_load_buffer(yymx_self, yymx_buffer);
}

static void yymx_push_buffer(void *yymx_self, YY_BUFFER_STATE yymx_buffer)
{
    YYMX_ENTER;
    if (!yymx_buffer)
        return;
    if (YY_CURRENT_BUFFER) {
        ++YYMX_VAR(yy_buffer_stack_top);
        yymx_grow_buffer_stack(yymx_self);
    }
    yymx_switch_to_buffer(yymx_self, yymx_buffer);
}

static YYMX_OUT_OF_LINE void yymx_pop_buffer(void *yymx_self)
{
    YYMX_ENTER;
    if (!YY_CURRENT_BUFFER)
        return;
    yymx_delete_buffer(yymx_self, YY_CURRENT_BUFFER);
    if (YYMX_VAR(yy_buffer_stack_top) > 0)
        yymx_switch_to_buffer(yymx_self, YYMX_VAR(yy_buffer_stack)[--YYMX_VAR(yy_buffer_stack_top)]);
}

static void yymx_restart_buffer(void *yymx_self, YY_BUFFER_STATE yymx_buffer, yymx_source *yymx_file)
{
    yymx_attach_file(yymx_buffer, yymx_file);
    yymx_flush_buffer(yymx_self, yymx_buffer);
}

/* Leaves the scanner as new, without freeing anything. */
static YYMX_MAYBE_UNUSED void yymx_reset_scanner(void *yymx_self)
{
    YYMX_ENTER;
    YYMX_VAR(yymx_memo) = NULL;
    YYMX_VAR(yy_buffer_stack) = NULL;
    YYMX_VAR(yy_start_stack) = NULL;
    YYMX_VAR(yymx_match_copy) = NULL;
    YYMX_VAR(yymx_match_trail) = YYMX_VAR(yymx_part_trail) = NULL;
    YYMX_VAR(yy_buffer_stack_top) = YYMX_VAR(yy_buffer_stack_max) = 0;
    YYMX_VAR(yy_start_stack_depth) = YYMX_VAR(yymx_part_trail_size) = 0;
    YYMX_VAR(yymx_match_copy_size) = YYMX_VAR(yymx_match_trail_size) = 0;
    YYMX_VAR(yy_start_stack_ptr) = YYMX_VAR(yy_start) = YYMX_VAR(yy_init) = 0;
    YYMX_VAR(yy_more_flag) = YYMX_VAR(yymx_column) = 0;
    yymx_load_buffer(yymx_self, NULL);
}

/* Frees all that the scanner holds. */
static void yymx_free_scanner(void *yymx_self)
{
    YYMX_ENTER;
    while (YY_CURRENT_BUFFER)
        yymx_pop_buffer(yymx_self);
    yymx_memo_clear(yymx_self);
    yymx_free_block(yymx_self, YYMX_VAR(yy_buffer_stack));
    yymx_free_block(yymx_self, YYMX_VAR(yy_start_stack));
    yymx_free_block(yymx_self, YYMX_VAR(yymx_match_copy));
    yymx_free_block(yymx_self, YYMX_VAR(yymx_match_trail));
    yymx_free_block(yymx_self, YYMX_VAR(yymx_part_trail));
}
