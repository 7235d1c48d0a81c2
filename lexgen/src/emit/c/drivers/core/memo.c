//~ The memo that keeps scanning linear. See plan/rescans.rs.
//~
//~ Reps keeps a bit for each state and position. Notes on every 32nd position are enough: a run that
//~ has joined the path of an earlier one meets its next note within 32 bytes.
/* From a state at a position, a run goes on to match a rule up to an end; or to match nothing more,
   if the rule is 0. Notes on splitting a match have its end as their goal. */
struct yymx_note {
    size_t yymx_position, yymx_state, yymx_goal, yymx_end;
    unsigned yymx_rule;
};

/* The fast matcher is off while there are notes ahead, and near the end of a buffer that has no
   padding. */
static void yymx_set_fast_limit(void *yymx_self)
{
    YYMX_ENTER;
    YY_BUFFER_STATE yymx_buffer = YY_CURRENT_BUFFER;
    const size_t yymx_margin = yymx_buffer && yymx_buffer->yymx_is_padded ? 0 : YYMX_PADDING;
    if (!yymx_buffer)
        YYMX_VAR(yymx_fast_limit) = YYMX_VAR(yymx_no_text);
    else if (YYMX_VAR(yymx_memo) || yymx_buffer->yy_n_chars < yymx_margin)
        YYMX_VAR(yymx_fast_limit) = yymx_buffer->yy_ch_buf;
    else
        YYMX_VAR(yymx_fast_limit) = YYMX_END_OF(yymx_buffer) - yymx_margin;
}

/* The slot of the note with that position, state and goal, or else the free one for it. The
   position is not scrambled, so the notes of one run lie side by side in memory. */
static struct yymx_note *yymx_memo_slot(void *yymx_self, size_t yymx_position, size_t yymx_state,
                                        size_t yymx_goal)
{
    YYMX_ENTER;
    uint64_t yymx_hash = yymx_state + yymx_goal * UINT64_C(0x85EBCA6B);
    for (;;) {
        struct yymx_note *yymx_slot;
        size_t yymx_i;
        yymx_hash = yymx_hash * UINT64_C(0x9E3779B97F4A7C15) + 1;
        yymx_i = (size_t) (yymx_hash >> 32) + yymx_position / YYMX_STRIDE;
        yymx_slot = &YYMX_VAR(yymx_memo)[yymx_i & (YYMX_VAR(yymx_memo_size) - 1)];
        if (!yymx_slot->yymx_position
            || (yymx_slot->yymx_position == yymx_position && yymx_slot->yymx_state == yymx_state
                && yymx_slot->yymx_goal == yymx_goal))
            return yymx_slot;
    }
}

static YYMX_OUT_OF_LINE const struct yymx_note *yymx_memo_find(
    void *yymx_self, size_t yymx_position, size_t yymx_state, size_t yymx_goal)
{
    YYMX_ENTER;
    const struct yymx_note *yymx_slot;
    if (yymx_position >= YYMX_VAR(yymx_memo_ceiling) || yymx_position <= YYMX_VAR(yymx_memo_floor))
        return NULL;
    yymx_slot = yymx_memo_slot(yymx_self, yymx_position, yymx_state, yymx_goal);
    return yymx_slot->yymx_position ? yymx_slot : NULL;
}

/* Moves the notes that still hold into a table that they fill to a quarter at most. */
static void yymx_memo_rebuild(void *yymx_self)
{
    YYMX_ENTER;
    struct yymx_note *yymx_old = YYMX_VAR(yymx_memo), *yymx_new;
    size_t yymx_old_size = YYMX_VAR(yymx_memo_size), yymx_size = 16, yymx_live = 0, yymx_i;
    for (yymx_i = 0; yymx_i < yymx_old_size; ++yymx_i)
        yymx_live += yymx_old[yymx_i].yymx_position > YYMX_VAR(yymx_memo_floor);
    while (yymx_size < 4 * yymx_live)
        yymx_size *= 2;
    yymx_new = (struct yymx_note *) yymx_resize_block(yymx_self, NULL, yymx_size, sizeof *yymx_new);
    memset(yymx_new, 0, yymx_size * sizeof *yymx_new);
    YYMX_VAR(yymx_memo) = yymx_new;
    YYMX_VAR(yymx_memo_size) = yymx_size;
    YYMX_VAR(yymx_memo_used) = yymx_live;
    for (yymx_i = 0; yymx_i < yymx_old_size; ++yymx_i) {
        const struct yymx_note *yymx_note = &yymx_old[yymx_i];
        if (yymx_note->yymx_position > YYMX_VAR(yymx_memo_floor))
            *yymx_memo_slot(yymx_self, yymx_note->yymx_position, yymx_note->yymx_state,
                            yymx_note->yymx_goal) = *yymx_note;
    }
    yymx_free_block(yymx_self, yymx_old);
}

static YYMX_OUT_OF_LINE void yymx_memo_add(void *yymx_self, const struct yymx_note *yymx_new)
{
    YYMX_ENTER;
    struct yymx_note *yymx_slot;
    if (yymx_new->yymx_position <= YYMX_VAR(yymx_memo_floor))
        return;
    if (2 * YYMX_VAR(yymx_memo_used) >= YYMX_VAR(yymx_memo_size))
        yymx_memo_rebuild(yymx_self);
    yymx_slot = yymx_memo_slot(yymx_self, yymx_new->yymx_position, yymx_new->yymx_state,
                               yymx_new->yymx_goal);
    YYMX_VAR(yymx_memo_used) += !yymx_slot->yymx_position;
    *yymx_slot = *yymx_new;
    if (yymx_new->yymx_position >= YYMX_VAR(yymx_memo_ceiling))
        YYMX_VAR(yymx_memo_ceiling) = yymx_new->yymx_position + 1;
    yymx_set_fast_limit(yymx_self);
}

/* An action may change the text before yymx_to, so notes that rest on it no longer hold. */
static void yymx_memo_raise_floor(void *yymx_self, const char *yymx_to)
{
    YYMX_ENTER;
    if (YYMX_RULES_MEMO
        && (!YYMX_VAR(yymx_memo) || YYMX_VAR(yymx_memo_floor) < YYMX_POSITION(yymx_to)))
        YYMX_VAR(yymx_memo_floor) = YYMX_POSITION(yymx_to);
}

static YYMX_OUT_OF_LINE void yymx_memo_clear(void *yymx_self)
{
    YYMX_ENTER;
    yymx_free_block(yymx_self, YYMX_VAR(yymx_memo));
    YYMX_VAR(yymx_memo) = NULL;
    YYMX_VAR(yymx_memo_size) = YYMX_VAR(yymx_memo_used) = 0;
    YYMX_VAR(yymx_memo_floor) = YYMX_VAR(yymx_memo_ceiling) = 0;
    yymx_set_fast_limit(yymx_self);
}
