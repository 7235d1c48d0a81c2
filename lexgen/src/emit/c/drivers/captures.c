//~ Named captures. `CaptureFinder` in dfa/mod.rs explains the two passes.
/* Finds the captures of rule yy_act in the token. yy_marks has a start and an end for each. */
static void yy_find_captures(int yy_act, char **yy_marks HOLE(and_parameter))
{
    HOLE(declare_guts)
    const unsigned yy_part = (unsigned) yy_backwards[yy_act];
    char *yy_from = yytext + YY_MORE_LENGTH;
    size_t yy_length = (size_t) (yyleng - YY_MORE_LENGTH), yy_i;
    unsigned yy_row = (unsigned) yy_forwards[yy_act];

    for (yy_i = 0; yy_i < YY_MARKS; ++yy_i)
        yy_marks[yy_i] = NULL;
    if (!yy_part)
        return;
    YY_RESERVE(unsigned, yy_part_trail, yy_part_trail_size, yy_length);
    YY_G(yy_part_trail)[yy_length] = YY_PART_START(yy_part);
    for (yy_i = yy_length; yy_i > 0; --yy_i)
        YY_G(yy_part_trail)[yy_i - 1] =
            YY_PART_STEP(yy_part, YY_G(yy_part_trail)[yy_i], yy_from + yy_i - 1);
    for (yy_i = 0; yy_i <= yy_length; ++yy_i) {
        unsigned yy_cell = yy_row + (unsigned) yy_parts[YY_G(yy_part_trail)[yy_i]];
        unsigned yy_mark = (unsigned) yy_first_marks[yy_cell];
        for (; yy_mark_lists[yy_mark]; ++yy_mark)
            yy_marks[yy_mark_lists[yy_mark] - 1] = yy_from + yy_i;
        yy_row = (unsigned) yy_next_rows[yy_cell];
    }
}

static struct yy_capture yy_capture_at(char *const *yy_marks)
{
    struct yy_capture yy_it = {NULL, 0};
    if (yy_marks[0] && yy_marks[1]) {
        yy_it.text = yy_marks[0];
        yy_it.length = (int) (yy_marks[1] - yy_marks[0]);
    }
    return yy_it;
}
