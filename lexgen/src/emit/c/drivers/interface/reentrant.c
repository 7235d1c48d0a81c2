//~ The life of a reentrant scanner. Its line and column belong to the current buffer.
/* Programs also call this, when their allocator has dropped all the scanner's memory at once. */
static int yy_init_globals(yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    yymx_reset_scanner(yyscanner);
    yyin = YYMX_OPTION_STDINIT ? stdin : NULL;
    yyout = YYMX_OPTION_STDINIT ? stdout : NULL;
    return 0;
}

/* The user's yyalloc may look for the extra data before the scanner exists, and finds it in
   yymx_model. That may be null. */
static int yymx_make_scanner(struct yyguts_t *yymx_model, yyscan_t *yymx_result)
{
    struct yyguts_t *yyg;
    if (!yymx_result) {
        errno = EINVAL;
        return 1;
    }
    yyg = (struct yyguts_t *) yyalloc(sizeof *yyg, (yyscan_t) yymx_model);
    *yymx_result = (yyscan_t) yyg;
    if (!yyg) {
        errno = ENOMEM;
        return 1;
    }
    memset((void *) yyg, 0, sizeof *yyg);
    if (yymx_model)
        yyextra = yymx_model->yyextra_r;
    return yy_init_globals(yyg);
}

int yylex_init(yyscan_t *yymx_result)
{
    return yymx_make_scanner(NULL, yymx_result);
}

int yylex_init_extra(YY_EXTRA_TYPE yymx_extra, yyscan_t *yymx_result)
{
    struct yyguts_t yymx_model;
    memset((void *) &yymx_model, 0, sizeof yymx_model);
    yymx_model.yyextra_r = yymx_extra;
    return yymx_make_scanner(&yymx_model, yymx_result);
}

int yylex_destroy(yyscan_t yyscanner)
{
    yymx_free_scanner(yyscanner);
    yy_init_globals(yyscanner);
    yyfree(yyscanner, yyscanner);
    return 0;
}

YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    return yyextra;
}

void yyset_extra(YY_EXTRA_TYPE yymx_value, yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    yyextra = yymx_value;
}

int yyget_lineno(yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    return YY_CURRENT_BUFFER ? yylineno : 0;
}

void yyset_lineno(int yymx_value, yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    if (YY_CURRENT_BUFFER) {
        yylineno = yymx_value;
    } else {
        YYMX_FATAL("yyset_lineno called with no buffer");
    }
}

int yyget_column(yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}

void yyset_column(int yymx_value, yyscan_t yyscanner)
{
    YYMX_ENTER_PUBLIC;
    if (YY_CURRENT_BUFFER) {
        yycolumn = yymx_value;
    } else {
        YYMX_FATAL("yyset_column called with no buffer");
    }
}
