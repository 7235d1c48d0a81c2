#define SAMPLE_GLR //~
#include "globals.cc" //~
#include "../../cxx/drivers/members.cc" //~
#undef yylval //~
#undef yylloc //~
//~ What the GLR engine of C needs to know of a class: the macros of values.c, and those of the
//~ drivers around it. The engine stands outside the class and its namespace, as Bison's does, so that
//~ no member hides a global from an action.
// The type of each table depends on its numbers, so a cast may find nothing to do.
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
# pragma GCC diagnostic push
# pragma GCC diagnostic ignored "-Wuseless-cast"
#endif
namespace {

typedef HOLE(class_name, ::yy::parser) yymx_parser;
typedef yymx_parser::symbol_kind_type yysymbol_kind_t;
YYMX_LOCATED(typedef yymx_parser::location_type yymx_location;)
enum { YYNTOKENS = yymx_parser::YYNTOKENS };

#define YYMX_EMPTY_KIND YY_CAST(yysymbol_kind_t, -2)
#define YYMX_ERROR_KIND 1
#define YYMX_UNDEFINED_KIND 2

// yychar holds the code of the lookahead, or with glr2.cc its kind.
#define YYMX_EMPTY (-2)
#define YYMX_ERROR_CODE HOLE(error_code, 1)
#define YYERRCODE HOLE(undefined_code, 2)
#define YYMX_IN_RANGE(Code) (YY_CAST(unsigned, Code) <= HOLE(greatest_code, 3))
#define YYMX_KIND(Code) YY_CAST(int, HOLE(kind_of_code, Code))
#define YYTRANSLATE(Code) (YYMX_IN_RANGE(Code) ? YYMX_KIND(Code) : YYMX_UNDEFINED_KIND)
#define YYPURE 1
#define YYPUSH 0
#undef YYRHSLOC
#define YYRHSLOC(Right, K) ((Right)[K])
#undef YYMX_WITH_GOAL //~
#define YYMX_WITH_GOAL(Code) //~

#if SAMPLE_VARIANTS //~
//~ hole with_variants
struct yymx_building {
    template <typename T> static void run(yymx_parser::value_type &yyvalue, yymx_parser::value_type &)
    {
        yyvalue.emplace<T>();
    }
};

// A variant that knows what it holds, so that it can be copied, and ends its own life.
struct yymx_stored : yymx_parser::value_type {
    typedef yymx_parser::value_type yybase;

    yymx_stored() : yybase(), yykind(YYMX_EMPTY) {}
    ~yymx_stored() { yydrop(); }

    // Does a job with the type of a kind of symbol, if it has one.
    template <typename yymx_job, typename yymx_other> static void yyon(int yysymbol, yybase &yyvalue, yymx_other &yyother)
    {
        YY_USE(yyvalue);
        YY_USE(yyother);
        switch (yysymbol) {
        //~ hole symbol_types
        case yymx_parser::symbol_kind::S_value:
            return yymx_job::template run< std::string >(yyvalue, yyother);
        //~ end
        default:
            return;
        }
    }

    // Each of these first drops the old value.
    void yybuild(int yysymbol) { yyfill<yymx_building>(yysymbol, *this); }
    void operator=(const yymx_stored &yyother) { yyfill<yymx_parser::yymx_copying>(yyother.yykind, yyother); }
    void yytake(int yysymbol, yybase &yyother) { yyfill<yymx_parser::yymx_moving>(yysymbol, yyother); }
    void yytake(yymx_stored &yyother)
    {
        yytake(yyother.yykind, yyother);
        yyother.yykind = YYMX_EMPTY;
    }
    void yydrop()
    {
        if (yykind != YYMX_EMPTY)
            yyon<yymx_parser::yymx_destroying>(yykind, *this, *this);
        yykind = YYMX_EMPTY;
    }

    // A symbol of the type that it holds.
    int yykind;

private:
    yymx_stored(const yymx_stored &);

    template <typename yymx_job, typename yymx_other> void yyfill(int yysymbol, yymx_other &yyother)
    {
        yydrop();
        yyon<yymx_job>(yysymbol, *this, yyother);
        yykind = yysymbol;
    }
};

// For each rule, whether it has no action and hands the value of its first symbol on.
//~ hole handing_rules
static const unsigned char yymx_hands_on[3] = {0, 0, 1};
//~ end

#define YYMX_TAKE(To, From) (To).yytake(From)
#define YYMX_DROP(Value) (Value).yydrop()
#define YYMX_BLANK(Value, Kind) (Value).yybuild(Kind)
#define YYMX_FILL YYMX_BLANK
#define YYMX_START_RESULT(Rule, Length) \
    (yymx_hands_on[Rule] ? yyval.yytake(yyvsp[1 - (Length)]) : yyval.yybuild(yyr1[Rule]))
//~ end
#else //~
//~ hole without_variants
typedef yymx_parser::value_type yymx_stored;

#define YYMX_TAKE(To, From) ((To) = (From))
#define YYMX_DROP(Value) ((void) 0)
#define YYMX_BLANK(Value, Kind) ((Value) = yymx_stored())
#define YYMX_FILL(Value, Kind) ((Value) = yylval)
#define YYMX_START_RESULT(Rule, Length) (yyval = (Length) ? yyvsp[1 - (Length)] : yymx_stored())
//~ end
#endif //~

template <typename T> void yymx_rehouse(T &yyto, T &yyfrom) { yyto = YY_MOVE(yyfrom); }
YYMX_WITH_VARIANTS(inline void yymx_rehouse(yymx_stored &yyto, yymx_stored &yyfrom) { yyto.yytake(yyfrom); })

// Gives an array of which yyused items count a new room. Tells whether it could.
template <typename T> bool yymx_grow(T *&yyarray, int yyused, int yyroom)
{
    struct yymx_holder {
        ~yymx_holder() { delete[] yyitems; }
        T *yyitems;
    } yyother = {new (std::nothrow) T[YY_CAST(size_t, yyroom)]};
    if (!yyother.yyitems)
        return false;
    for (int yyitem = 0; yyitem < yyused; ++yyitem)
        yymx_rehouse(yyother.yyitems[yyitem], yyarray[yyitem]);
    std::swap(yyarray, yyother.yyitems);
    return true;
}
#define YYMX_GROW(Type, Array, Used, Room) do { if (!yymx_grow(Array, Used, Room)) return 0; } while (0)
#define YYMX_RELEASE(Array) (delete[] (Array), (Array) = YY_NULLPTR)

// Frees the arrays of a parse that an exception ends.
template <typename Glr, void (*yyrelease)(Glr *)> struct yymx_releaser {
    ~yymx_releaser() { yyrelease(yymx_self); }
    Glr *yymx_self;
};

// The members of the class take a symbol in one piece. This borrows a value for them, and gives it back.
class yymx_loan {
public:
    yymx_loan(int yykind, yymx_stored &yyvalue HOLE(location_parameter, , const yymx_location &yylocation))
        : yyowner(yyvalue)
    {
        YYMX_LOCATED(yysymbol.location = yylocation;)
        YYMX_WITHOUT_VARIANTS(yysymbol.value = yyvalue;)
        YYMX_WITH_VARIANTS(yymx_stored::yyon<yymx_parser::yymx_moving>(yyvalue.yykind, yysymbol.value, yyvalue);)
        yysymbol.kind_ = YY_CAST(yysymbol_kind_t, yykind);
    }
    ~yymx_loan()
    {
        YYMX_WITHOUT_VARIANTS(yyowner = yysymbol.value;)
        YYMX_WITH_VARIANTS(yymx_stored::yyon<yymx_parser::yymx_moving>(yyowner.yykind, yyowner, yysymbol.value);)
        yysymbol.kind_ = YYMX_EMPTY_KIND;
    }

    yymx_parser::symbol_type yysymbol;

private:
    yymx_stored &yyowner;
};
#define YYMX_SYMBOL(Kind, Value, Place) yymx_loan(YY_CAST(int, Kind), Value HOLE(location_argument, , Place)).yysymbol
#define YYMX_LOOKAHEAD YYMX_SYMBOL(YYMX_KIND_OF_CHAR, yylval, yylloc)

#undef YYMX_TRACING
#if API_DEBUG
// Writes as fprintf does, but knows only %d, %s and %*s.
struct yymx_writer {
    explicit yymx_writer(std::ostream &yyo) : yystream(&yyo) {}
    void operator()(std::FILE *, const char *yyformat, ...) const
    {
        va_list yyitems;
        va_start(yyitems, yyformat);
        for (; *yyformat; ++yyformat) {
            if (*yyformat != '%') {
                *yystream << *yyformat;
            } else if (*++yyformat == 'd') {
                *yystream << va_arg(yyitems, int);
            } else {
                yystream->width(*yyformat == '*' ? (++yyformat, va_arg(yyitems, int)) : 0);
                *yystream << va_arg(yyitems, const char *);
            }
        }
        va_end(yyitems);
    }

    std::ostream *yystream;
};

# define YYMX_TRACING YYMX_RARELY(yymx_self->yyhost->debug_level() || yydebug)
# define YYMX_WRITE(Arguments) (yymx_writer(yymx_self->yyhost->debug_stream())).operator() Arguments
# define YYDPRINTF(Arguments) do { if (YYMX_TRACING) YYMX_WRITE(Arguments); } while (0)
# define YYMX_NAME(Kind) yymx_parser::yymx_traced_name(Kind).c_str()
# define YY_SYMBOL_PRINT(YYTitle, YYKind, YYValue, YYPlace) \
    do { \
        YYMX_USE_PARAMETERS \
        if (YYMX_TRACING) \
            yymx_self->yyhost->yymx_show(YYTitle, YYMX_SYMBOL(YYKind, *(YYValue), *(YYPlace))); \
    } while (0)
#else
# define YYMX_TRACING 0
# define YYDPRINTF(Arguments) ((void) 0)
# define YY_SYMBOL_PRINT(Title, Kind, Value, Place) ((void) 0)
#endif

#define YYMX_DESTRUCT(YYTitle, YYKind, YYValue, YYPlace) \
    do { \
        YYMX_USE_PARAMETERS \
        YY_USE(YYTitle); \
        YY_SYMBOL_PRINT(YYTitle, YYKind, YYValue, YYPlace); \
        yymx_self->yyhost->yymx_destruct(YYMX_SYMBOL(YYKind, *(YYValue), *(YYPlace))); \
        YYMX_DROP(*(YYValue)); \
    } while (0)

#undef YYMX_COMPLAIN
#define YYMX_COMPLAIN(YYMessage) yyparser.error(HOLE(location_of_lookahead, yylloc, )YYMessage)
#define YYMX_REPORT() yyparser.yymx_report(YYMX_LOOKAHEAD, yyplace)

// Reads a token. A syntax_error from the scanner is reported, and counts as the token `error`.
inline int yymx_read_token(yymx_parser &yyparser, yymx_stored &yylval
                     HOLE(lookahead_location, , yymx_location &yylloc) YYMX_MORE_PARAMETERS)
{
    YY_USE(yyparser);
    YYMX_USE_PARAMETERS
    YYMX_DROP(yylval);
#if YY_EXCEPTIONS
    try
#endif
    {
#if SAMPLE_VARIANTS //~
        //~ hole complete_symbols
#define yylex(...) (yymx_parser::symbol_type()) //~
        yymx_parser::symbol_type yyread(yylex(HOLE(lex_arguments, )));
        const int yykind = yyread.kind_;
        yylval.yytake(yykind, yyread.value);
        YYMX_LOCATED(yylloc = YY_MOVE(yyread.location);)
        yyread.kind_ = YYMX_EMPTY_KIND;
        return yykind;
#undef yylex //~
        //~ end
#endif //~
        //~ hole split_symbols
        const int yycode = HOLE(translation, )(yylex(HOLE(lex_arguments, &yylval, &yylloc)));
        YYMX_WITH_VARIANTS(yylval.yykind = yycode;)
        return yycode;
        //~ end
    }
#if YY_EXCEPTIONS
    catch (const yymx_parser::syntax_error &yyexc) {
        YYMX_LOCATED(yylloc = yyexc.location;)
        yyparser.error(yyexc);
        YYMX_WITH_VARIANTS(yylval.yybuild(YYMX_ERROR_KIND);)
        return YYMX_ERROR_CODE;
    }
#endif
}
#undef YYMX_LEX
#define YYMX_LEX() yymx_read_token(yyparser, yylval HOLE(passed_location, , yylloc) YYMX_MORE_ARGUMENTS)

#define YYMX_LOOKAHEAD_VARIABLES \
    YYMX_NAMES_FOR_ACTIONS \
    typedef yymx_parser::syntax_error syntax_error YY_ATTRIBUTE_UNUSED; \
    int yychar; \
    yymx_stored yylval YYMX_WITHOUT_VARIANTS(= yymx_stored()); \
    YYMX_LOCATED(yymx_location yylloc = yymx_location();)

#if SAMPLE_VARIANTS //~
//~ hole by_kind
// With glr2.cc, actions see the types of the class, and the lookahead as yytoken and yyla.
#define YYMX_NAMES_FOR_ACTIONS \
    using namespace HOLE(namespace_name, ::yy); \
    typedef yymx_parser::token token YY_ATTRIBUTE_UNUSED; \
    typedef yymx_parser::token_kind_type token_kind_type YY_ATTRIBUTE_UNUSED; \
    typedef yymx_parser::symbol_kind symbol_kind YY_ATTRIBUTE_UNUSED; \
    typedef yymx_parser::symbol_kind_type symbol_kind_type YY_ATTRIBUTE_UNUSED; \
    typedef yymx_parser::symbol_type symbol_type YY_ATTRIBUTE_UNUSED; \
    typedef yymx_parser::value_type value_type YY_ATTRIBUTE_UNUSED; \
    typedef yymx_parser::value_type semantic_type YY_ATTRIBUTE_UNUSED; \
    YYMX_LOCATED(typedef yymx_location location_type YY_ATTRIBUTE_UNUSED;)
#define yytoken yychar
#define yyla YYMX_LOOKAHEAD
//~ end
#else //~
//~ hole by_code
#define YYMX_NAMES_FOR_ACTIONS

// With glr.cc, actions may report errors as those of a C parser do.
YY_ATTRIBUTE_UNUSED void yyerror(HOLE(location_pointer, const yymx_location *yylocation, )yymx_parser &yyparser
                                 YYMX_MORE_PARAMETERS, const char *yymessage)
{
    YYMX_USE_PARAMETERS
    yyparser.error(HOLE(location_pointed_to, *yylocation, )yymessage);
}
//~ end
#endif //~

//~ hole engine
#include "../lr/tables.c"
#include "splits.c"
#include "../expected.c"
#include "parse.c"
//~ end

} // namespace
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
# pragma GCC diagnostic pop
#endif

#undef yytoken
#undef yyla

HOLE(open_namespace, namespace yy {)

int HOLE(name, parser)::parse() { return yymx_parse(*this YYMX_MORE_ARGUMENTS); }

void HOLE(name, parser)::yymx_report(const symbol_type &yyla, const void *yyplace)
{
    YY_USE(yyla);
    YY_USE(yyplace);
    HOLE(report, error(yyla.location, yysyntax_error_(context(*this, yyla, yyplace)));)
}

void HOLE(name, parser)::yymx_destruct(const symbol_type &yysym) const
{
    yymx_discard(YY_NULLPTR, yysym.kind_, const_cast<symbol_type &>(yysym));
}
//~ hole with_context

int HOLE(name, parser)::context::expected_tokens(symbol_kind_type yykinds[], int yyroom) const
{
    YY_USE(yyparser_);
    return yymx_list_expected(YY_CAST(yymx_progress, yyplace_), yykinds, yyroom);
}
//~ end
} //~
