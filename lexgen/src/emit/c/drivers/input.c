//~ `input()`, which C++ calls `yyinput()`.
/* Takes the next byte, and gives 0 at the end of the input. */
static YY_UNUSED int yy_next_byte(HOLE(parameter))
{
    HOLE(declare_guts)
    int yy_c;
    for (;;) {
        YY_BUFFER_STATE yy_buffer = yy_some_buffer(HOLE(scanner));
        if (YY_G(yy_c_buf_p) < YY_END_OF(yy_buffer) || yy_refill(HOLE(scanner)))
            break;
        if (yy_wrap_up(HOLE(scanner)))
            return 0;
    }
    yy_c = (unsigned char) YY_G(yy_hold_char);
    *YY_G(yy_c_buf_p) = '\0'; /* yytext keeps its end */
    YY_G(yy_hold_char) = *++YY_G(yy_c_buf_p);
    yy_raise_floor(YY_G(yy_c_buf_p) HOLE(and_scanner));
    if (YY_HAS_BOL)
        YY_AT_BOL() = yy_c == '\n';
    HOLE(input_position)
    return yy_c;
}
