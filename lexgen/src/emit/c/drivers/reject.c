//~ REJECT. The trail holds the state after each byte that the run has read.
/* Takes back the token, and gives the next best rule. Its token ends at yy_c_buf_p. */
static int yy_next_choice(HOLE(parameter))
{
    HOLE(declare_guts)
    char *yy_from = YY_MATCH_START, *yy_to;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    HOLE(rewind_position)
    for (++YY_G(yy_choice); YY_G(yy_choice_length) > 0; --YY_G(yy_choice_length)) {
        const size_t yy_length = YY_G(yy_choice_length);
        const int yy_act = yy_choices[yy_first_choices[YY_G(yy_trail)[yy_length]] + YY_G(yy_choice)];
        if (yy_act) {
            yy_to = yy_fixed_end(yy_act, yy_from, yy_from + yy_length);
            HOLE(search_end)
            yy_raise_floor(yy_to HOLE(and_scanner));
            YY_G(yy_c_buf_p) = yy_to;
            return yy_act;
        }
        YY_G(yy_choice) = 0;
    }
    YY_FAIL("flex scanner jammed");
    exit(YY_EXIT_FAILURE);
}
