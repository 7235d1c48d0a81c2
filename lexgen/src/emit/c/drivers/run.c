//~ The loop of a state that leads to itself. It never passes a NUL.

/* Passes over HOLE(bytes). It gives up, with null, rather than load from yy_stop or beyond. */
static YY_INLINE char *yy_run_HOLE(number)(char *yy_p, const char *yy_stop)
{
#ifdef YY_SIMD
    for (; !YY_UNLIKELY(yy_p >= yy_stop); yy_p += 16) {
        __m128i yy_v = _mm_loadu_si128((const __m128i *) (const void *) yy_p);
        HOLE(tests)
        if (yy_others)
            return yy_p + __builtin_ctz(yy_others);
    }
    return NULL;
#else
    (void) yy_stop;
    while (HOLE(member))
        ++yy_p;
    return yy_p;
#endif
}
