//~ The macros that the user's definitions may have set, in every interface.
HOLE(stream_defaults)

/* With nothing to run around the actions, a token whose action is empty is passed over. */
#if defined YY_USER_ACTION || defined YY_BREAK
#define YY_MAY_PASS_OVER 0
#else
#define YY_MAY_PASS_OVER 1
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif

#ifndef YY_BREAK
#define YY_BREAK break;
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#define YY_BYTE(pointer) (*(const unsigned char *) (pointer))
#define YY_END_OF(buffer) ((buffer)->yy_ch_buf + (buffer)->yy_n_chars)
#define YY_POSITION(pointer) \
    (YY_G(yy_current)->yy_origin + (size_t) ((pointer) - YY_G(yy_current)->yy_ch_buf))

/* The most bytes that the fast matcher loads at once. */
#define YY_PADDING 32
/* The distance between the positions that the memo has notes on. A run may read so far past its
   token's end before that counts. */
#define YY_STRIDE 32

/* From yy_state at yy_position, a run goes on to match yy_rule up to yy_end; or to match nothing
   more, if the rule is 0. Notes on splitting a match have its end as their yy_goal. */
struct yy_note {
    size_t yy_position, yy_state, yy_goal, yy_end;
    unsigned yy_rule;
};

/* Makes sure that one of the scanner's arrays has an item at an index. */
#define YY_RESERVE(type, array, size, index) \
    do { \
        if ((size_t) (index) >= YY_G(size)) { \
            const size_t yy_wanted = 2 * (size_t) (index) + 16; \
            YY_G(array) = (type *) yy_resize(YY_G(array), yy_wanted, sizeof (type) HOLE(and_scanner)); \
            YY_G(size) = yy_wanted; \
        } \
    } while (0)

HOLE(feature_defaults)
