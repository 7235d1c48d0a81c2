//~ What all keyword tables share.
/* Eight bytes as a number. Compilers make one load of this. */
static YY_INLINE uint64_t yy_word(const void *yy_bytes)
{
    const unsigned char *yy_b = (const unsigned char *) yy_bytes;
    return (uint64_t) yy_b[0] | (uint64_t) yy_b[1] << 8 | (uint64_t) yy_b[2] << 16
        | (uint64_t) yy_b[3] << 24 | (uint64_t) yy_b[4] << 32 | (uint64_t) yy_b[5] << 40
        | (uint64_t) yy_b[6] << 48 | (uint64_t) yy_b[7] << 56;
}

/* A mask for the first yy_length bytes of a text. */
static YY_INLINE const unsigned char *yy_mask(size_t yy_length)
{
    static const unsigned char yy_ones[2 * YY_PADDING] = {
        255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255,
        255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255,
    };
    return yy_ones + YY_PADDING - (yy_length < YY_PADDING ? yy_length : YY_PADDING);
}

