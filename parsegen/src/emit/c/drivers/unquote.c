/* For a grammar's own yytnamerr. */
#ifndef yystrlen
# define yystrlen(Text) yyp_copy(YY_NULLPTR, Text)
#endif
#ifndef yystpcpy
YY_ATTRIBUTE_UNUSED static char *yystpcpy(char *yyto, const char *yyfrom)
{
    yyto += yyp_copy(yyto, yyfrom);
    *yyto = '\0';
    return yyto;
}
#endif

#ifndef yytnamerr
/* Like yyp_copy, but takes the quotes off an alias that is clear without them: one that has no
   apostrophe, no comma, and no escape but that of a backslash. */
static YYPTRDIFF_T yytnamerr(char *yyto, const char *yyname)
{
    YYPTRDIFF_T yylength = 0;
    const char *yyat = yyname;
    if (*yyat++ != '"')
        return yyp_copy(yyto, yyname);
    for (; *yyat != '"'; ++yyat, ++yylength) {
        if (*yyat == '\'' || *yyat == ',' || (*yyat == '\\' && *++yyat != '\\'))
            return yyp_copy(yyto, yyname);
        if (yyto)
            yyto[yylength] = *yyat;
    }
    return yylength;
}
#endif
