#define YYP_READ() \
    do { \
        yychar = YYP_LEX(); \
        if (YYP_RARELY(!YYP_IN_RANGE(yychar)) || YYP_TRACING) \
            goto yyodd_token; \
        yykey = YYP_KEY(yychar); \
    } while (0)

/* Reads before the state on top is known. An odd token reaches the loop by way of that state. */
#define YYP_READ_EARLY() \
    do { \
        yychar = YYP_LEX(); \
        if (YYP_RARELY(!YYP_IN_RANGE(yychar)) || YYP_TRACING) { \
            yychar = yychar < 0 ? 0 : yychar; \
            yykey = YYP_KEY(YYP_ERROR_CODE); \
        } else \
            yykey = YYP_KEY(yychar); \
    } while (0)
