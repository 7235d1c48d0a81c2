#include "prologue.cc" //~
//~ The members of the class that are the same for every engine.
namespace yy { //~
HOLE(name, parser)::HOLE(name, parser)(HOLE(parameters, int *count_yyarg))
    : yydebug_(0), yycdebug_(&std::cerr)HOLE(initializers, , count(count_yyarg))
{
    YYMX_USE_PARAMETERS
}

HOLE(name, parser)::~HOLE(name, parser)() {}

HOLE(name, parser)::syntax_error::~syntax_error() YY_NOEXCEPT YY_NOTHROW {}

void HOLE(name, parser)::error(const syntax_error &yyerr)
{
    error(HOLE(location_of_error, yyerr.location, )yyerr.what());
}

// Reads a token into yyla, which holds none.
inline void HOLE(name, parser)::yymx_scan(symbol_type &yyla)
{
    //~ hole complete_symbols
#define yylex(...) symbol_type() //~
    symbol_type yyread((YYMX_LEX()));
    yyla.move(yyread);
#undef yylex //~
    //~ end
    //~ hole split_symbols
#define yylval yyla.value //~
#define yylloc yyla.location //~
    yyla.kind_ = yytranslate_(YYMX_LEX());
    //~ end
}

#if API_DEBUG || HOLE(names_needed, 1)
const char *const HOLE(name, parser)::yytname_[] = {
    //~ hole name_list
    N_("end of file"), "error", "invalid token", "WORD", "$accept", "value",
    //~ end
    YY_NULLPTR
};

HOLE(name_type, std::string )HOLE(name, parser)::symbol_name(symbol_kind_type yykind)
{
    //~ hole translated_kinds
    static const unsigned char yytranslated[6] = {1, 0, 0, 0, 0, 0};
    //~ end
    //~ hole translates
    if (yytranslated[yykind])
        return _(yytname_[yykind]);
    //~ end
    return HOLE(spelled_name, yytnamerr_(yytname_[yykind]));
}
#endif
//~ hole unquotes

// Takes the quotes off an alias that is clear without them: one that has no apostrophe, no comma,
// and no escape but that of a backslash.
std::string HOLE(name, parser)::yytnamerr_(const char *yyname)
{
    if (*yyname != '"')
        return yyname;
    std::string yyplain;
    for (const char *yyat = yyname + 1; *yyat != '"'; ++yyat) {
        if (*yyat == '\'' || *yyat == ',' || (*yyat == '\\' && *++yyat != '\\'))
            return yyname;
        yyplain += *yyat;
    }
    return yyplain;
}
//~ end
//~ hole worded_report

// The message names the token found, and those expected if there are at most four.
std::string HOLE(name, parser)::yysyntax_error_(const context &yyctx) const
{
    const char *const yyformats[] = {
        YY_("syntax error"),
        YY_("syntax error, unexpected %s"),
        YY_("syntax error, unexpected %s, expecting %s"),
        YY_("syntax error, unexpected %s, expecting %s or %s"),
        YY_("syntax error, unexpected %s, expecting %s or %s or %s"),
        YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s")
    };
    symbol_kind_type yykinds[5] = {yyctx.token()};
    const int yycount = yyctx.lookahead().empty() ? 0 : 1 + yyctx.expected_tokens(yykinds + 1, 4);
    std::string yymessage;
    int yynamed = 0;
    for (const char *yyat = yyformats[yycount]; *yyat; ++yyat) {
        if (yyat[0] == '%' && yyat[1] == 's' && yynamed < yycount) {
            yymessage += symbol_name(yykinds[yynamed++]);
            ++yyat;
        } else {
            yymessage += *yyat;
        }
    }
    return yymessage;
}
//~ end

#if API_DEBUG
std::string HOLE(name, parser)::yymx_traced_name(int yykind)
{
    return HOLE(traced_name, symbol_name(YY_CAST(symbol_kind_type, yykind)));
}

// Writes a line of the trace about a symbol.
void HOLE(name, parser)::yymx_print(const char *yytitle, int yykind, const yymx_slot &yysym) const
{
    std::ostream &yyo = *yycdebug_, &yyoutput = yyo;
    YY_USE(yyoutput);
    YY_USE(yysym);
    yyo << yytitle << (yykind < YYNTOKENS ? " token " : " nterm ") << yymx_traced_name(yykind) << " (";
    YYMX_LOCATED(yyo << yysym.location << ": ";)
    switch (yykind) {
    //~ hole printers
    case symbol_kind::S_WORD:
        { yyo << *count; }
        break;
    //~ end
    default:
        break;
    }
    yyo << ")\n";
}
#endif

// For a symbol that no action will see. The trace shows it if there is a title.
void HOLE(name, parser)::yymx_discard(const char *yytitle, int yykind, yymx_slot &yysym) const
{
    YY_USE(yysym);
    YY_USE(yytitle);
#if API_DEBUG
    if (yytitle && yydebug_)
        yymx_print(yytitle, yykind, yysym);
#endif
    switch (yykind) {
    //~ hole destructors
    case symbol_kind::S_WORD:
        { --*count; }
        break;
    //~ end
    default:
        break;
    }
}
} //~
