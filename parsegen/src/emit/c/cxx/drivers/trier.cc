#include "stacks.cc" //~
namespace yy { //~
//~ Which tokens are expected. The code for that is the C parser's. Its functions become members here,
//~ so that their traces can go to the stream of a parser.
#if API_DEBUG
// Takes the arguments of fprintf, with at most one conversion.
struct yymx_printer {
    explicit yymx_printer(std::ostream &yyo) : yyo_(yyo) {}
    void operator()(std::FILE *, const char *yytext) const { yyo_ << yytext; }
    template <typename T> void operator()(std::FILE *, const char *yyformat, T yyitem) const
    {
        while (*yyformat != '%')
            yyo_ << *yyformat++;
        yyo_ << yyitem << yyformat + 2;
    }

    std::ostream &yyo_;
};
# define YYDPRINTF(Arguments) \
    do { \
        if (YYMX_TRACING) \
            (yymx_printer(*yycdebug_)).operator() Arguments; \
    } while (0)
#else
# define YYDPRINTF(Arguments) ((void) 0)
#endif

#define yysymbol_kind_t yymx_parser::symbol_kind_type
#define yysymbol_name yymx_parser::symbol_name
#define YYMX_EMPTY_KIND yymx_parser::symbol_kind::HOLE(empty_kind, S_YYEMPTY)
#define YYMX_ERROR_KIND yymx_parser::symbol_kind::HOLE(error_kind, S_YYerror)
#define YYMX_UNDEFINED_KIND yymx_parser::symbol_kind::HOLE(undefined_kind, S_YYUNDEF)

struct yymx_trier {
    enum { YYNTOKENS = yymx_parser::YYNTOKENS };

    explicit yymx_trier(const yymx_parser &yyparser)
        : yydebug_(yyparser.debug_level()), yycdebug_(&yyparser.debug_stream()) {}

    int yydebug_;
    std::ostream *yycdebug_;

#define static //~
    //~ hole shared_functions
#include "../../drivers/lr/trial.c"
#include "../../drivers/expected.c"
    //~ end
#undef static //~
};

#undef yysymbol_kind_t
#undef yysymbol_name
} //~
