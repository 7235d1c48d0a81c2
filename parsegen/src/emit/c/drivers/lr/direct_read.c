#define YYP_READ() \
    do { \
        yychar = YYP_LEX(); \
        if (YYP_RARELY(!YYP_IN_RANGE(yychar)) || YYP_TRACING) \
            goto yyodd_token; \
        yytoken = YYP_KIND(yychar); \
    } while (0)
