//~ The loop of a state that leads to itself. It never passes a NUL.

/* Passes over HOLE(bytes, [a-z]). It gives null rather than load from yymx_stop or beyond. */
static YYMX_IN_LINE char *HOLE(name, yymx_run_0)(char *yymx_at, const char *yymx_stop)
{
#if defined YYMX_VECTORS && HOLE(has_vector_test, 1)
    for (; !YYMX_SELDOM(yymx_at >= yymx_stop); yymx_at += 16) {
        const yymx_vector yymx_bytes = YYMX_LOAD(yymx_at);
        yymx_vector yymx_found = YYMX_EACH(0);
        yymx_bits yymx_others;
        //~ hole comparisons
        yymx_found = YYMX_EITHER(yymx_found, YYMX_WITHIN(yymx_bytes, 'a', 'z'));
        //~ end
        yymx_others = YYMX_BITS(yymx_found) ^ HOLE(members_mask, YYMX_ALL_BITS);
        if (yymx_others)
            return yymx_at + YYMX_FIRST(yymx_others);
    }
    return NULL;
#else
    (void) yymx_stop;
    while (HOLE(is_member, YYMX_BYTE(yymx_at) - 97u < 26u))
        ++yymx_at;
    return yymx_at;
#endif
}
