//~ The memo that keeps scanning linear. See plan/rescans.rs.
//~
//~ Reps keeps a bit for each state and position. Notes on every 32nd position are enough: a run that
//~ has joined the path of an earlier one meets its next note within 32 bytes. While there are notes
//~ ahead, the fast matcher is off.
/* The slot that has a note, or else the free one for it. The position is not scrambled, so the
   notes of one run lie side by side in memory. */
static struct yy_note *yy_slot_of(size_t yy_position, size_t yy_state, size_t yy_goal HOLE(and_parameter))
{
    HOLE(declare_guts)
    uint64_t yy_hash = yy_state + yy_goal * UINT64_C(0x85EBCA6B);
    for (;;) {
        struct yy_note *yy_slot;
        size_t yy_i;
        yy_hash = yy_hash * UINT64_C(0x9E3779B97F4A7C15) + 1;
        yy_i = (size_t) (yy_hash >> 32) + yy_position / YY_STRIDE;
        yy_slot = &YY_G(yy_memo)[yy_i & (YY_G(yy_memo_size) - 1)];
        if (!yy_slot->yy_position || (yy_slot->yy_position == yy_position
                && yy_slot->yy_state == yy_state && yy_slot->yy_goal == yy_goal))
            return yy_slot;
    }
}

static YY_RARE const struct yy_note *yy_recall(size_t yy_position, size_t yy_state, size_t yy_goal HOLE(and_parameter))
{
    HOLE(declare_guts)
    const struct yy_note *yy_slot;
    if (yy_position >= YY_G(yy_memo_ceiling) || yy_position <= YY_G(yy_memo_floor))
        return NULL;
    yy_slot = yy_slot_of(yy_position, yy_state, yy_goal HOLE(and_scanner));
    return yy_slot->yy_position ? yy_slot : NULL;
}

static YY_RARE void yy_remember(const struct yy_note *yy_new HOLE(and_parameter))
{
    HOLE(declare_guts)
    struct yy_note *yy_slot;
    if (yy_new->yy_position <= YY_G(yy_memo_floor))
        return;
    if (2 * YY_G(yy_memo_used) >= YY_G(yy_memo_size))
        yy_rebuild_memo(HOLE(scanner));
    yy_slot = yy_slot_of(yy_new->yy_position, yy_new->yy_state, yy_new->yy_goal HOLE(and_scanner));
    YY_G(yy_memo_used) += !yy_slot->yy_position;
    *yy_slot = *yy_new;
    if (yy_new->yy_position >= YY_G(yy_memo_ceiling))
        YY_G(yy_memo_ceiling) = yy_new->yy_position + 1;
    yy_set_limit(HOLE(scanner));
}

/* Moves the notes that still hold into a table that they fill to a quarter at most. */
static void yy_rebuild_memo(HOLE(parameter))
{
    HOLE(declare_guts)
    struct yy_note *yy_old = YY_G(yy_memo), *yy_it;
    size_t yy_old_size = YY_G(yy_memo_size), yy_size = 16, yy_live = 0, yy_i;
    for (yy_i = 0; yy_i < yy_old_size; ++yy_i)
        yy_live += yy_old[yy_i].yy_position > YY_G(yy_memo_floor);
    while (yy_size < 4 * yy_live)
        yy_size *= 2;
    yy_it = (struct yy_note *) yy_resize(NULL, yy_size, sizeof *yy_it HOLE(and_scanner));
    memset(yy_it, 0, yy_size * sizeof *yy_it);
    YY_G(yy_memo) = yy_it;
    YY_G(yy_memo_size) = yy_size;
    YY_G(yy_memo_used) = yy_live;
    for (yy_i = 0; yy_i < yy_old_size; ++yy_i) {
        yy_it = &yy_old[yy_i];
        if (yy_it->yy_position > YY_G(yy_memo_floor))
            *yy_slot_of(yy_it->yy_position, yy_it->yy_state, yy_it->yy_goal HOLE(and_scanner)) = *yy_it;
    }
    yy_release(yy_old HOLE(and_scanner));
}

/* An action may change the text before yy_to, so notes that rest on it no longer hold. */
static void yy_raise_floor(const char *yy_to HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (YY_HAS_MEMO && (!YY_G(yy_memo) || YY_G(yy_memo_floor) < YY_POSITION(yy_to)))
        YY_G(yy_memo_floor) = YY_POSITION(yy_to);
}

static YY_RARE void yy_forget(HOLE(parameter))
{
    HOLE(declare_guts)
    yy_release(YY_G(yy_memo) HOLE(and_scanner));
    YY_G(yy_memo) = NULL;
    YY_G(yy_memo_size) = YY_G(yy_memo_used) = YY_G(yy_memo_floor) = YY_G(yy_memo_ceiling) = 0;
    yy_set_limit(HOLE(scanner));
}
