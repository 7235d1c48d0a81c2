//~ How an action gives text back: yyless and unput.
static YY_UNUSED void yy_less(int yy_length HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (!YY_G(yy_current))
        return;
    /* The action of <<EOF>> has nothing to give back. */
    if (YY_TEXT == YY_END_OF(YY_G(yy_current)) && !YY_MORE_LENGTH)
        yy_length = 0;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    HOLE(less_position)
    HOLE(less_array)
    YY_G(yy_c_buf_p) = YY_TEXT + yy_length - (YY_MORE_LENGTH - YY_MORE_IN_BUFFER);
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    *YY_G(yy_c_buf_p) = '\0';
    yyleng = yy_length;
}

/* Makes yy_c the next byte. The buffer grows if it has no room for that. */
static YY_UNUSED void yy_push_back(int yy_c HOLE(and_parameter))
{
    HOLE(declare_guts)
    YY_BUFFER_STATE yy_buffer = yy_some_buffer(HOLE(scanner));
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    if (YY_G(yy_c_buf_p) == yy_buffer->yy_ch_buf) {
        size_t yy_size = yy_buffer->yy_buf_size;
        if (yy_size <= 2 * yy_buffer->yy_n_chars)
            yy_size = 2 * yy_buffer->yy_n_chars + 16;
        yy_move_text(yy_buffer->yy_ch_buf, yy_size - yy_buffer->yy_n_chars, yy_size HOLE(and_scanner));
    }
    *--YY_G(yy_c_buf_p) = YY_G(yy_hold_char) = (char) yy_c;
    /* Positions must not wrap round. */
    if (YY_POSITION(YY_G(yy_c_buf_p)) == (size_t) -1) {
        yy_buffer->yy_origin += 1;
        yy_forget(HOLE(scanner));
    }
}

static YY_UNUSED void yyunput(int yy_c, char *yy_text HOLE(and_parameter))
{
    HOLE(declare_guts)
    (void) yy_text;
    yy_push_back(yy_c HOLE(and_scanner));
    HOLE(unput_position)
}
