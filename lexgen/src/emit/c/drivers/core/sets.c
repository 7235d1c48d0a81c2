//~ What the code of the states tests bytes with.
/* A bit for each byte and set. */
YYMX_MAYBE_UNUSED
//~ hole sets
static const unsigned char yymx_byte_sets[256] = {0};
//~ end

/* Tests of sixteen bytes. YYMX_BITS makes a number of their results, with the first byte's lowest. */
#if defined YYMX_VECTORS && defined __SSE2__
typedef __m128i yymx_vector;
typedef unsigned yymx_bits;
#define YYMX_LOAD(at) _mm_loadu_si128((const __m128i *) (const void *) (at))
#define YYMX_EACH(byte) _mm_set1_epi8((char) ((byte) - ((byte) & 0x80) * 2))
#define YYMX_EITHER(left, right) _mm_or_si128(left, right)
#define YYMX_EQUAL(bytes, byte) _mm_cmpeq_epi8(bytes, YYMX_EACH(byte))
/* SSE2 compares signed bytes, so a range is moved to the least of them. */
#define YYMX_WITHIN(bytes, first, last) \
    _mm_cmplt_epi8(_mm_add_epi8(bytes, YYMX_EACH((0x180 - (first)) & 0xFF)), \
                   YYMX_EACH((0x81 + (last) - (first)) & 0xFF))
#define YYMX_BITS(results) ((yymx_bits) _mm_movemask_epi8(results))
#define YYMX_ALL_BITS 0xFFFFu
#define YYMX_FIRST(bits) __builtin_ctz(bits)
#elif defined YYMX_VECTORS
/* NEON, through the compiler's vector types: <arm_neon.h> would take names such as float32_t. */
typedef unsigned char yymx_vector __attribute__((__vector_size__(16), __aligned__(1), __may_alias__));
typedef unsigned short yymx_pairs __attribute__((__vector_size__(16)));
typedef unsigned char yymx_narrowed __attribute__((__vector_size__(8)));
typedef uint64_t yymx_bits;
#define YYMX_LOAD(at) (*(const yymx_vector *) (const void *) (at))
#define YYMX_EACH(byte) (__extension__(yymx_vector){0} + (unsigned char) (byte))
#define YYMX_EITHER(left, right) ((left) | (right))
#define YYMX_EQUAL(bytes, byte) ((yymx_vector) ((bytes) == YYMX_EACH(byte)))
#define YYMX_WITHIN(bytes, first, last) \
    ((yymx_vector) ((bytes) - YYMX_EACH(first) <= YYMX_EACH((last) - (first))))
/* No instruction gathers a bit from each byte. To keep the middle of each pair gathers four. */
#define YYMX_BITS(results) \
    ((yymx_bits) __builtin_convertvector((yymx_pairs) (results) >> 4, yymx_narrowed))
#define YYMX_ALL_BITS (~(yymx_bits) 0)
#define YYMX_FIRST(bits) (__builtin_ctzll(bits) >> 2)
#endif
#define YYMX_FOLDED(bytes) YYMX_EITHER(bytes, YYMX_EACH(0x20))
