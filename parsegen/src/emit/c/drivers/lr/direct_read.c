#define YYP_READ() \
    do { \
        yychar = YYP_LEX(); \
        if (YYP_RARELY(!YYP_IN_RANGE(yychar)) || YYP_TRACING) \
            goto yyodd_token; \
        yykey = YYP_KEY(yychar); \
    } while (0)
