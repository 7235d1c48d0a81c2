#ifndef N_
# define N_(Message) Message
#endif

/* What messages call a symbol, in the user's language. */
YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yykind)
{
    static const char *const yynames[] = {
        HOLE(name_list)
    };
    HOLE(translated)
    return yytranslated[yykind] ? _(yynames[yykind]) : yynames[yykind];
}
