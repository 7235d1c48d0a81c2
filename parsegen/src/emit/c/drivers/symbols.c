/* Symbols. The scanner names a token by its code, the parser by its kind. */

#define YYNTOKENS HOLE(terminal_count)
#define YYNNTS HOLE(nonterminal_count)
#define YYNRULES HOLE(rule_count)
#define YYMAXUTOK HOLE(greatest_code)
#define YYERRCODE HOLE(undefined_code)

/* The codes of "no lookahead" and of "the scanner has reported an error". */
#define YYP_EMPTY (-2)
#define YYP_ERROR_CODE HOLE(error_code)

HOLE(translation)
#define YYP_IN_RANGE(Code) (YY_CAST(unsigned, Code) <= YYMAXUTOK)
#define YYTRANSLATE(Code) \
    YY_CAST(yysymbol_kind_t, YYP_IN_RANGE(Code) ? YYP_KIND(Code) : HOLE(undefined_kind))

HOLE(names)
