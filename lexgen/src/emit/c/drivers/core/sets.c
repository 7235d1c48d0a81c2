//~ What the code of the states tests bytes with.
/* A bit for each byte and set. */
YYMX_MAYBE_UNUSED
//~ hole sets
static const unsigned char yymx_byte_sets[256] = {0};
//~ end

/* Tests of sixteen bytes. SSE2 compares signed bytes, so a range is moved to the least of them. */
#define YYMX_EACH(byte) _mm_set1_epi8((char) ((byte) - ((byte) & 0x80) * 2))
#define YYMX_FOLDED(bytes) _mm_or_si128(bytes, YYMX_EACH(0x20))
#define YYMX_EQUAL(bytes, byte) _mm_cmpeq_epi8(bytes, YYMX_EACH(byte))
#define YYMX_WITHIN(bytes, first, last) \
    _mm_cmplt_epi8(_mm_add_epi8(bytes, YYMX_EACH((0x180 - (first)) & 0xFF)), \
                   YYMX_EACH((0x81 + (last) - (first)) & 0xFF))
