//~ What all tables of words share. plan/word_table.rs explains the keys.

/* Eight bytes as a number. Compilers make one load of this. */
static YYMX_IN_LINE uint64_t yymx_eight_bytes(const void *yymx_bytes)
{
    const unsigned char *yymx_b = (const unsigned char *) yymx_bytes;
    return (uint64_t) yymx_b[0] | (uint64_t) yymx_b[1] << 8 | (uint64_t) yymx_b[2] << 16
        | (uint64_t) yymx_b[3] << 24 | (uint64_t) yymx_b[4] << 32 | (uint64_t) yymx_b[5] << 40
        | (uint64_t) yymx_b[6] << 48 | (uint64_t) yymx_b[7] << 56;
}

/* The part of a text's key that starts at yymx_offset. */
static YYMX_IN_LINE uint64_t yymx_key_part(const char *yymx_text, size_t yymx_length,
                                           size_t yymx_offset, int yymx_folds)
{
    static const unsigned char yymx_ones[2 * YYMX_PADDING] = {
        255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255,
        255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255,
    };
    const unsigned char *yymx_mask =
        yymx_ones + YYMX_PADDING - (yymx_length < YYMX_PADDING ? yymx_length : YYMX_PADDING);
    const uint64_t yymx_case_bits = yymx_folds ? UINT64_C(0x2020202020202020) : 0;
    return (yymx_eight_bytes(yymx_text + yymx_offset) | yymx_case_bits)
        & yymx_eight_bytes(yymx_mask + yymx_offset);
}
