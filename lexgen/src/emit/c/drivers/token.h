//~ What happens between a match and its action.
/* Makes the bytes from yy_bp up to yy_cp the token. */
#define YY_TAKE() \
    do { \
        YY_TEXT = yy_bp - YY_MORE_IN_BUFFER; \
        yyleng = (int) (yy_cp - yy_bp) + YY_MORE_LENGTH; \
        YY_G(yy_c_buf_p) = yy_cp; \
        YY_G(yy_hold_char) = *yy_cp; \
        *yy_cp = '\0'; \
        HOLE(after_take)
    } while (0)

#define YY_MORE_LENGTH (YY_HAS_MORE ? YY_G(yy_more_len) : 0)
#define YY_MORE_IN_BUFFER (YY_HAS_ARRAY ? 0 : YY_MORE_LENGTH)
/* Where the present match starts, and in which state. */
#define YY_MATCH_START (YY_TEXT + YY_MORE_IN_BUFFER)
#define YY_ENTRY (YY_HAS_BOL ? 2 * YY_G(yy_start) + !!YY_AT_BOL() : YY_G(yy_start))
