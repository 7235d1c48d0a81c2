//~ Trailing context where both parts vary in length. parts.rs explains the rows of `yy_parts`.
/* The end of the longest head of a match whose remainder is a tail. The head's automaton reads
   forwards as far as it can; then the tail's reads backwards until both accept. Notes spare later
   tokens within the same match both of those runs. */
static char *yy_search_end(int yy_act, char *yy_from, size_t yy_length HOLE(and_parameter))
{
    HOLE(declare_guts)
    const size_t yy_position = YY_POSITION(yy_from), yy_goal = yy_position + yy_length;
    /* Keeps this rule's notes apart from another's. No state is 0, which stands for the tail. */
    const size_t yy_tag = (size_t) yy_act * (sizeof yy_parts / sizeof *yy_parts);
    const unsigned yy_head = (unsigned) yy_heads[yy_act], yy_tail = (unsigned) yy_tails[yy_act];
    const struct yy_note *yy_known = NULL;
    struct yy_note yy_new = {0, 0, 0, 0, 0};
    unsigned yy_state = YY_PART_START(yy_head);
    size_t yy_reach = 0, yy_i, yy_split;

    for (;; ++yy_reach) {
        YY_RESERVE(unsigned, yy_part_trail, yy_part_trail_size, yy_reach);
        YY_G(yy_part_trail)[yy_reach] = yy_state;
        if (!yy_state || yy_reach == yy_length || ((yy_position + yy_reach) % YY_STRIDE == 0
                && yy_recall(yy_position + yy_reach, yy_tag + yy_state, yy_goal HOLE(and_scanner))))
            break;
        yy_state = YY_PART_STEP(yy_head, yy_state, yy_from + yy_reach);
    }

    yy_i = yy_position + yy_reach;
    yy_i = ((yy_i > YY_G(yy_memo_floor) ? yy_i : YY_G(yy_memo_floor)) | (YY_STRIDE - 1)) + 1;
    if (yy_i < yy_goal)
        yy_known = yy_recall(yy_i, yy_tag, yy_goal HOLE(and_scanner));
    yy_split = yy_known ? yy_i - yy_position : yy_length;
    yy_state = yy_known ? yy_known->yy_rule : YY_PART_START(yy_tail);
    yy_new.yy_goal = yy_goal;
    for (; yy_split > 0; --yy_split) {
        const unsigned yy_ahead = yy_split <= yy_reach ? YY_G(yy_part_trail)[yy_split] : 0;
        if (yy_parts[yy_state] && yy_parts[yy_ahead])
            break;
        yy_new.yy_position = yy_position + yy_split;
        if (yy_new.yy_position % YY_STRIDE == 0 && yy_length - yy_split > YY_STRIDE) {
            yy_new.yy_state = yy_tag;
            yy_new.yy_rule = yy_state;
            yy_remember(&yy_new HOLE(and_scanner));
            yy_new.yy_state = yy_tag + yy_ahead;
            if (yy_ahead)
                yy_remember(&yy_new HOLE(and_scanner));
        }
        yy_state = YY_PART_STEP(yy_tail, yy_state, yy_from + yy_split - 1);
    }
    return yy_from + yy_split;
}
