//~ Trailing context of any length, where both parts vary. The token is the longest head of the match
//~ whose remainder is a tail. The head's automaton reads forwards as far as it can; then the tail's
//~ reads backwards until both accept. Notes spare later tokens within the same match both runs.
static char *yymx_find_token_end(void *yymx_self, int yymx_rule, char *yymx_from, size_t yymx_length)
{
    YYMX_ENTER;
    const size_t yymx_position = YYMX_POSITION(yymx_from), yymx_goal = yymx_position + yymx_length;
    /* Keeps this rule's notes apart from another's. No state is 0, which stands for the tail. */
    const size_t yymx_tag = (size_t) yymx_rule * (sizeof yymx_parts / sizeof *yymx_parts);
    const unsigned yymx_head = (unsigned) yymx_rule_heads[yymx_rule];
    const unsigned yymx_tail = (unsigned) yymx_rule_tails[yymx_rule];
    const struct yymx_note *yymx_known = NULL;
    struct yymx_note yymx_new = {0, 0, 0, 0, 0};
    unsigned yymx_state = YYMX_PART_START(yymx_head);
    size_t yymx_reach, yymx_next_note, yymx_split;

    if (!yymx_head)
        return yymx_token_end(yymx_rule, yymx_from, yymx_from + yymx_length);
    for (yymx_reach = 0;; ++yymx_reach) {
        const size_t yymx_here = yymx_position + yymx_reach;
        YYMX_MAKE_ROOM(unsigned, yymx_part_trail, yymx_part_trail_size, yymx_reach);
        YYMX_VAR(yymx_part_trail)[yymx_reach] = yymx_state;
        if (!yymx_state || yymx_reach == yymx_length
            || (yymx_here % YYMX_STRIDE == 0
                && yymx_memo_find(yymx_self, yymx_here, yymx_tag + yymx_state, yymx_goal)))
            break;
        yymx_state = YYMX_PART_STEP(yymx_head, yymx_state, yymx_from + yymx_reach);
    }

    /* No head ends beyond the reach, so the tail's run can start at the first note after it. */
    yymx_next_note = yymx_position + yymx_reach;
    if (yymx_next_note < YYMX_VAR(yymx_memo_floor))
        yymx_next_note = YYMX_VAR(yymx_memo_floor);
    yymx_next_note = (yymx_next_note | (YYMX_STRIDE - 1)) + 1;
    if (yymx_next_note < yymx_goal)
        yymx_known = yymx_memo_find(yymx_self, yymx_next_note, yymx_tag, yymx_goal);
    yymx_split = yymx_known ? yymx_next_note - yymx_position : yymx_length;
    yymx_state = yymx_known ? yymx_known->yymx_rule : YYMX_PART_START(yymx_tail);
    yymx_new.yymx_goal = yymx_goal;
    for (; yymx_split > 0; --yymx_split) {
        const unsigned yymx_ahead =
            yymx_split <= yymx_reach ? YYMX_VAR(yymx_part_trail)[yymx_split] : 0;
        if (yymx_parts[yymx_state] && yymx_parts[yymx_ahead])
            break;
        yymx_new.yymx_position = yymx_position + yymx_split;
        if (yymx_new.yymx_position % YYMX_STRIDE == 0 && yymx_length - yymx_split > YYMX_STRIDE) {
            yymx_new.yymx_state = yymx_tag;
            yymx_new.yymx_rule = yymx_state;
            yymx_memo_add(yymx_self, &yymx_new);
            yymx_new.yymx_state = yymx_tag + yymx_ahead;
            if (yymx_ahead)
                yymx_memo_add(yymx_self, &yymx_new);
        }
        yymx_state = YYMX_PART_STEP(yymx_tail, yymx_state, yymx_from + yymx_split - 1);
    }
    return yymx_from + yymx_split;
}
