#include "spare_names.c" //~
/* Symbols. The scanner names a token by its code, the parser by its kind. */

#define YYNTOKENS HOLE(terminal_count, 4)
#define YYNNTS HOLE(nonterminal_count, 2)
#define YYNRULES HOLE(rule_count, 2)
#define YYMAXUTOK HOLE(greatest_code, 3)
#define YYERRCODE HOLE(undefined_code, 2)

/* The codes of "no lookahead" and of "the scanner has reported an error". */
#define YYMX_EMPTY (-2)
#define YYMX_ERROR_CODE HOLE(error_code, 1)

#define YYMX_EMPTY_KIND HOLE(empty_kind, YYSYMBOL_YYEMPTY)
#define YYMX_ERROR_KIND HOLE(error_kind, YYSYMBOL_YYerror)
#define YYMX_UNDEFINED_KIND HOLE(undefined_kind, YYSYMBOL_YYUNDEF)

//~ hole translation
static const unsigned char yytranslate[4] = {0, 1, 2, 3};
#define YYMX_KIND(Code) YY_CAST(int, yytranslate[Code])
//~ end
#define YYMX_IN_RANGE(Code) (YY_CAST(unsigned, Code) <= YYMAXUTOK)
#define YYTRANSLATE(Code) \
    YY_CAST(yysymbol_kind_t, YYMX_IN_RANGE(Code) ? YYMX_KIND(Code) : YYMX_UNDEFINED_KIND)

//~ hole marks_translations
#ifndef N_
# define N_(Message) Message
#endif
//~ end
#if API_DEBUG || HOLE(names_needed, 1)
/* What messages call the symbols. */
YY_ATTRIBUTE_UNUSED static const char *const HOLE(names, yytname)[] = {
    //~ hole name_list
    N_("end of file"), "error", "invalid token", "NUMBER", "$accept", "value",
    //~ end
    YY_NULLPTR
};

YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yykind)
{
    //~ hole translated_kinds
    static const unsigned char yytranslated[6] = {1, 0, 0, 0, 0, 0};
    //~ end
    //~ hole translates
    if (yytranslated[yykind])
        return _(HOLE(names, yytname)[yykind]);
    //~ end
    return HOLE(names, yytname)[yykind];
}
#endif
