/* What messages call a symbol. */
YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yykind)
{
    static const char *const yynames[] = {
        HOLE(name_list)
    };
    return yynames[yykind];
}
