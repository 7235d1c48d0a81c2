//~ Named captures. `CaptureFinder` in dfa/mod.rs explains the two passes.
/* Finds the captures of yymx_rule in the token. yymx_ends has a start and an end for each, and is
   all null so far. */
static YYMX_MAYBE_UNUSED void yymx_find_captures(void *yymx_self, int yymx_rule, char **yymx_ends)
{
    YYMX_ENTER;
    char *yymx_from = yytext + YYMX_KEPT;
    size_t yymx_length = (size_t) (yyleng - YYMX_KEPT), yymx_i;
    unsigned yymx_part, yymx_row;

    if (yymx_rule >= YY_END_OF_BUFFER || !yymx_rule_backwards[yymx_rule])
        return;
    yymx_part = (unsigned) yymx_rule_backwards[yymx_rule];
    YYMX_MAKE_ROOM(unsigned, yymx_part_trail, yymx_part_trail_size, yymx_length);
    YYMX_VAR(yymx_part_trail)[yymx_length] = YYMX_PART_START(yymx_part);
    for (yymx_i = yymx_length; yymx_i > 0; --yymx_i)
        YYMX_VAR(yymx_part_trail)[yymx_i - 1] =
            YYMX_PART_STEP(yymx_part, YYMX_VAR(yymx_part_trail)[yymx_i], yymx_from + yymx_i - 1);
    yymx_row = (unsigned) yymx_rule_forwards[yymx_rule];
    for (yymx_i = 0; yymx_i <= yymx_length; ++yymx_i) {
        unsigned yymx_cell = yymx_row + (unsigned) yymx_parts[YYMX_VAR(yymx_part_trail)[yymx_i]];
        unsigned yymx_mark = (unsigned) yymx_capture_first_marks[yymx_cell];
        for (; yymx_capture_marks[yymx_mark]; ++yymx_mark)
            yymx_ends[yymx_capture_marks[yymx_mark] - 1] = yymx_from + yymx_i;
        yymx_row = (unsigned) yymx_capture_rows[yymx_cell];
    }
}

static YYMX_MAYBE_UNUSED struct yy_capture yymx_capture_between(char *const *yymx_ends)
{
    struct yy_capture yymx_capture = {NULL, 0};
    if (yymx_ends[0] && yymx_ends[1]) {
        yymx_capture.text = yymx_ends[0];
        yymx_capture.length = (int) (yymx_ends[1] - yymx_ends[0]);
    }
    return yymx_capture;
}
