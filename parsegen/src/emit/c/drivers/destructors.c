//~ A macro that passes the user's parameters on gives its own names that cannot capture them.
/* Runs the %destructor of a value that no action will see. The trace shows yytitle. */
static void yydestruct(const char *yytitle, yysymbol_kind_t yykind,
                       YYSTYPE *yyvaluep HOLE(symbol_parameters))
{
    YY_USE(yytitle);
    YY_USE(yyvaluep);
    HOLE(use_symbol_parameters)
    YY_SYMBOL_PRINT(yytitle ? yytitle : "Deleting", yykind, yyvaluep, yylocationp);
    switch (YY_CAST(int, yykind)) {
    HOLE(destructors)
    default:
        break;
    }
}

#define YYP_DESTRUCT(YYTitle, YYKind, YYValue, YYPlace) \
    yydestruct(YYTitle, YY_CAST(yysymbol_kind_t, YYKind), YYValue HOLE(symbol_arguments))
