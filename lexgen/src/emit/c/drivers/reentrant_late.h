//~ The interface of a reentrant scanner, after the user's definitions, which may name its types.
HOLE(extra_type)

/* What a yyscan_t points to. */
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r;
    int yy_flex_debug_r;
    HOLE(members)

    HOLE(state)
};
