#ifndef SAMPLE_CLASS_HH //~
#define SAMPLE_CLASS_HH //~
#include "location.hh" //~
//~ The header: the class of the parser, whichever its engine.
//~ hole code_requires
//~ end

//~ hole with_checks
#include <cassert>
#include <typeinfo>
//~ end
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

//~ hole macros
//~ end
//~ hole with_checks
#ifndef API__ASSERT
# define API__ASSERT assert
#endif
//~ end
//~ hole with_notation
#if YY_CPLUSPLUS >= 201703L
# include <optional>
#endif
#include <tuple>
//~ end

//~ hole follows_yydebug
#if !defined API_DEBUG && defined YYDEBUG
# if YYDEBUG
#  define API_DEBUG 1
# else
#  define API_DEBUG 0
# endif
#endif
//~ end
#ifndef API_DEBUG
# define API_DEBUG HOLE(traces, 1)
#endif

//~ hole location_classes
//~ end

HOLE(open_namespace, namespace yy {)

/// The parser.
class HOLE(name, parser) {
public:
#define SAMPLE_IN_CLASS //~
    //~ hole value_type
#if SAMPLE_VARIANTS
#include "variant.hh"
#else
    typedef int value_type;
#endif
    //~ end
    typedef value_type semantic_type;
    //~ hole located
    typedef HOLE(location_type, location) location_type;
    //~ end

    /// The scanner and the actions may throw this. The parser reports it, and recovers.
    struct syntax_error : std::runtime_error {
        syntax_error(HOLE(location_first, const location_type &yylocation, )const std::string &yymessage)
            : std::runtime_error(yymessage)HOLE(given_location, , location(yylocation)) {}
        syntax_error(const syntax_error &yyother)
            : std::runtime_error(yyother)HOLE(copied_location, , location(yyother.location)) {}
        ~syntax_error() YY_NOEXCEPT YY_NOTHROW;
        //~ hole located

        location_type location;
        //~ end
    };

    /// The codes by which the scanner names the tokens.
    struct token {
        enum token_kind_type {
            //~ hole token_kinds
            API_EOF = 0,
            WORD = 3
            //~ end
        };
        typedef token_kind_type yytokentype;
    };
    typedef token::token_kind_type token_kind_type;
    typedef token_kind_type token_type;

    /// The numbers by which the parser knows the symbols. The tokens come first.
    struct symbol_kind {
        enum symbol_kind_type {
            YYNTOKENS = HOLE(terminal_count, 4),
            //~ hole symbol_kinds
            S_YYEMPTY = -2,
            S_YYEOF = 0,
            S_YYerror = 1,
            S_YYUNDEF = 2,
            S_WORD = 3,
            S_YYACCEPT = 4,
            S_value = 5
            //~ end
        };
    };
    typedef symbol_kind::symbol_kind_type symbol_kind_type;
    static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

    //~ hole symbols
#include "symbols.hh"
    //~ end

    HOLE(name, parser)(HOLE(parameters, int *count_yyarg));
    virtual ~HOLE(name, parser)();

    /// Parses the input. Gives 0 if it is accepted, and 1 if not.
    virtual int parse();
    int operator()() { return parse(); }

    /// Reports an error. The program defines this.
    virtual void error(HOLE(location_first, const location_type &yylocation, )const std::string &yymessage);
    void error(const syntax_error &yyerr);

    /// Traces are compiled if API_DEBUG is nonzero, and written while the level is.
    typedef int debug_level_type;
    debug_level_type debug_level() const { return yydebug_; }
    void set_debug_level(debug_level_type yylevel) { yydebug_ = yylevel; }
    std::ostream &debug_stream() const { return *yycdebug_; }
    void set_debug_stream(std::ostream &yyo) { yycdebug_ = &yyo; }

#if API_DEBUG || HOLE(names_needed, 1)
    /// What messages call a symbol.
    static HOLE(name_type, std::string )symbol_name(symbol_kind_type yykind);
#endif
    /// What traces call it.
    static std::string yymx_traced_name(int yykind);
    //~ hole with_context

    /// Where a syntax error was found.
    class context {
    public:
        context(const HOLE(name, parser) &yyparser, const symbol_type &yyla, const void *yyplace)
            : yyparser_(yyparser), yyla_(yyla), yyplace_(yyplace) {}

        const symbol_type &lookahead() const YY_NOEXCEPT { return yyla_; }
        symbol_kind_type token() const YY_NOEXCEPT { return yyla_.kind(); }
        //~ hole located
        const location_type &location() const YY_NOEXCEPT { return yyla_.location; }
        //~ end

        /// Counts the tokens that could have come, and lists them in yykinds unless that is null.
        /// Gives 0 if they exceed yyroom.
        int expected_tokens(symbol_kind_type yykinds[], int yyroom) const;

    private:
        const HOLE(name, parser) &yyparser_;
        const symbol_type &yyla_;
        /// How far the parse has come, in the engine's terms.
        const void *yyplace_;
    };
    //~ end

    /// The kind of the token that has a code.
    static symbol_kind_type yytranslate_(int yycode) YY_NOEXCEPT
    {
        if (YY_CAST(unsigned, yycode) > HOLE(greatest_code, 3))
            return yycode < 0 ? symbol_kind::HOLE(end_kind, S_YYEOF) : symbol_kind::HOLE(undefined_kind, S_YYUNDEF);
        //~ hole translation
        return YY_CAST(symbol_kind_type, yycode);
        //~ end
    }
    //~ hole engine_members
#ifdef SAMPLE_GLR
#include "../../drivers/glr/members.hh"
#endif
    //~ end

private:
#if YY_CPLUSPLUS >= 201103L
    HOLE(name, parser)(const HOLE(name, parser) &) = delete;
    HOLE(name, parser) &operator=(const HOLE(name, parser) &) = delete;
#else
    HOLE(name, parser)(const HOLE(name, parser) &);
    HOLE(name, parser) &operator=(const HOLE(name, parser) &);
#endif

    //~ hole custom_report
    /// Reports a syntax error. The program defines this.
    void report_syntax_error(const context &yyctx) const;
    //~ end
    //~ hole worded_report
    std::string yysyntax_error_(const context &yyctx) const;
    //~ end
    //~ hole unquotes
    static std::string yytnamerr_(const char *yyname);
    //~ end
    static const char *const yytname_[];

    void yymx_scan(symbol_type &yyla);
    void yymx_print(const char *yytitle, int yykind, const yymx_slot &yysym) const;
    void yymx_discard(const char *yytitle, int yykind, yymx_slot &yysym) const;

    debug_level_type yydebug_;
    std::ostream *yycdebug_;
    //~ hole members
    int *count;
    //~ end
};

HOLE(close_namespace, })
//~ hole code_provides
//~ end
#endif //~
