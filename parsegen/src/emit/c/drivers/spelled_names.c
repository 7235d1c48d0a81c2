#if HOLE(PREFIX)DEBUG || HOLE(names_needed)
/* The symbols as the grammar spells them. */
YY_ATTRIBUTE_UNUSED static const char *const yytname[] = {
    HOLE(name_list)
    YY_NULLPTR
};

YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yykind)
{
    return yytname[yykind];
}
#endif
