//~ The loop of a state that leads to itself. It never passes a NUL.

/* Passes over HOLE(bytes, [a-z]). It gives null rather than load from yymx_stop or beyond. */
static YYMX_IN_LINE char *HOLE(name, yymx_run_0)(char *yymx_at, const char *yymx_stop)
{
#if defined YYMX_VECTORS && HOLE(has_vector_test, 1)
    for (; !YYMX_SELDOM(yymx_at >= yymx_stop); yymx_at += 16) {
        const __m128i yymx_bytes = _mm_loadu_si128((const __m128i *) (const void *) yymx_at);
        __m128i yymx_found = _mm_setzero_si128();
        unsigned yymx_others;
        //~ hole comparisons
        yymx_found = _mm_or_si128(yymx_found, YYMX_WITHIN(yymx_bytes, 'a', 'z'));
        //~ end
        yymx_others = (unsigned) _mm_movemask_epi8(yymx_found) ^ HOLE(members_mask, 0xFFFFu);
        if (yymx_others)
            return yymx_at + __builtin_ctz(yymx_others);
    }
    return NULL;
#else
    (void) yymx_stop;
    while (HOLE(is_member, YYMX_BYTE(yymx_at) - 97u < 26u))
        ++yymx_at;
    return yymx_at;
#endif
}
