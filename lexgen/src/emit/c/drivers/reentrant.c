//~ The life of a reentrant scanner. Its line and column belong to the current buffer.
int yylex_init(yyscan_t *yy_result)
{
    return yy_make_scanner(NULL, yy_result);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result)
{
    /* The user's yyalloc may look for the extra data before the scanner exists. */
    struct yyguts_t yy_model;
    memset((void *) &yy_model, 0, sizeof yy_model);
    yy_model.yyextra_r = yy_extra;
    return yy_make_scanner(&yy_model, yy_result);
}

static int yy_make_scanner(struct yyguts_t *yy_model, yyscan_t *yy_result)
{
    struct yyguts_t *yyg;
    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    yyg = (struct yyguts_t *) yyalloc(sizeof *yyg, (yyscan_t) yy_model);
    *yy_result = (yyscan_t) yyg;
    if (!yyg) {
        errno = ENOMEM;
        return 1;
    }
    memset((void *) yyg, 0, sizeof *yyg);
    if (yy_model)
        yyextra = yy_model->yyextra_r;
    return yy_init_globals(yyg);
}

/* For programs whose allocator has dropped the scanner's memory wholesale. */
static int yy_init_globals(yyscan_t yyscanner)
{
    HOLE(declare_guts)
    yy_reset(yyscanner);
    yyin = yyout = NULL;
    HOLE(reset)
    return 0;
}

int yylex_destroy(yyscan_t yyscanner)
{
    yy_clear(yyscanner);
    yyfree(yyscanner, yyscanner);
    return 0;
}

int yyget_lineno(yyscan_t yyscanner)
{
    HOLE(declare_guts)
    return YY_CURRENT_BUFFER ? yylineno : 0;
}

void yyset_lineno(int yy_line, yyscan_t yyscanner)
{
    HOLE(declare_guts)
    if (YY_CURRENT_BUFFER) {
        yylineno = yy_line;
    } else {
        YY_FAIL("yyset_lineno called with no buffer");
    }
}

int yyget_column(yyscan_t yyscanner)
{
    HOLE(declare_guts)
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}

void yyset_column(int yy_column, yyscan_t yyscanner)
{
    HOLE(declare_guts)
    if (YY_CURRENT_BUFFER) {
        yycolumn = yy_column;
    } else {
        YY_FAIL("yyset_column called with no buffer");
    }
}
