/* Parses each line of its input, and prints all that happens. The test puts directives before this
   and tells the compiler of them. A line that opens with T is traced.

   A value is an Item. Every Item is counted, so that one too many or too few shows, and one that is
   used after its end stops the program. With a union, values are pointers to them. */

%code requires {
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <set>
#include <stdexcept>
#include <string>

class Item {
public:
    explicit Item(int number = 0) : number_(number) { live().insert(this); }
    Item(const Item &other) : number_(other.number()) { live().insert(this); }
    Item &operator=(const Item &other) { return number(), number_ = other.number(), *this; }
#if __cplusplus >= 201103L
    Item(Item &&other) : number_(other.number()) { live().insert(this), other.number_ = -1; }
    Item &operator=(Item &&other) { return *this = other, other.number_ = -1, *this; }
#endif
    ~Item() { number(), live().erase(this); }

    int number() const { return live().count(this) ? number_ : (std::abort(), 0); }
    static std::set<const Item *> &live() { static std::set<const Item *> all; return all; }

private:
    int number_;
};

#if OWN_LOCATIONS
/* It owns memory, and has other members than the default. */
struct Stretch {
    Stretch() : first(), last(), notes(40, 'x') {}
    int first, last;
    std::string notes;
};

inline std::ostream &operator<<(std::ostream &out, const Stretch &at) { return out << at.first << ".." << at.last; }

#define YYLLOC_DEFAULT(Left, Right, N) \
    do { \
        (Left).first = (N) ? YYRHSLOC(Right, 1).first : YYRHSLOC(Right, 0).last; \
        (Left).last = YYRHSLOC(Right, N).last + ((N) == 1 ? 100 : 0); \
    } while (0)
#endif

#if VARIANTS
# define NUMBER(Value) (Value).number()
# define TAKE(Value) NUMBER(Value)
# define MAKE(Number) Item(Number)
#else
# define NUMBER(Value) (Value)->number()
# define TAKE(Value) take(Value)
# define MAKE(Number) new Item(Number)
inline int take(Item *item) { int number = item->number(); delete item; return number; }
#endif
}

%code {
typedef SPACE::CLASS Parser;

#if LOCATED
# define AT(Location) " at " << (Location)
# define PLACE(Location) Location,
#else
# define AT(Location) ""
# define PLACE(Location)
#endif
#if PARAMETERS
# define MORE , int *calls, const std::string &
# define COUNT_CALL ++*calls;
#else
# define MORE
# define COUNT_CALL
#endif
#if CONSTRUCTORS && PARAMETERS
static Parser::symbol_type yylex(int *calls, const std::string &);
#elif CONSTRUCTORS
static Parser::symbol_type yylex();
#elif LOCATED
static int yylex(Parser::value_type *, Parser::location_type * MORE);
#else
static int yylex(Parser::value_type * MORE);
#endif

static const char *line, *cursor;
}

%token END 0 "end" PLUS "+" TIMES "*" LESS "<" OPEN "(" CLOSE ")" SEMICOLON ";" COMMA ","
%token ERR "e" ABORT "a" ACCEPT "y" MID "m" CLEAR "c" RAISE "r" THROW "t" RETURN "q" LAST "l"
%token <ITEM> DIGIT "digit"
%token <TEXT> WORD
%nterm <ITEM> sum product atom maybe
%nterm <COUNT> digits
%nonassoc "<"
%left "+"

%printer { yyo << NUMBER($$); } <ITEM>
%printer { yyo << $$; } <COUNT>

%initial-action { std::cout << "begin\n"; }

%%

input: %empty | input statement;

statement:
  sum ";"                { std::cout << "sum " << TAKE($1) << AT(@$) << '\n'; }
| error ";"              { std::cout << "mended " << YYRECOVERING() << AT(@2) << '\n'; }
| "," error "l"          { std::cout << "mended at once\n"; yyerrok; }
| "," digits "l"         { std::cout << "digits " << $2 << AT(@2) << '\n'; }
| "m" <ITEM>{ $$ = MAKE(77); } maybe "l" { int first = TAKE($2); std::cout << "mid " << first + TAKE($3) << AT(@3) << '\n'; }
| "c"                    { std::cout << "clear\n"; if (yyla.kind() != symbol_kind::S_DIGIT && yyla.kind() != symbol_kind::S_YYEOF) yyclearin; }
| "c" "c"
| "a" atom               { std::cout << "abort " << TAKE($2) << '\n'; YYABORT; }
| "y" atom               { std::cout << "accept " << TAKE($2) << '\n'; YYACCEPT; }
| "q" "q"                { if (VARIANTS) return 7; }
| WORD                   { std::cout << "word " << $1 << ' ' << yynerrs_ << '\n'; }
;

digits: %empty { $$ = 0; } | digits "digit" { $$ = $1 + TAKE($2); };
maybe: %empty { $$ = MAKE(0); } | atom;

sum:
  product
| sum "+" sum            { int left = TAKE($1); $$ = MAKE((left + TAKE($3)) % 1000); }
| sum "<" sum            { int left = TAKE($1); $$ = MAKE(left < TAKE($3)); }
;

product: atom { $$ = $1; } | product "*" atom { int left = TAKE($1); $$ = MAKE(left * TAKE($3) % 1000); };

atom:
  "digit"
| "digit" "m" "m"
| "(" sum ")"            { $$ = $2; }
| "(" error ")"          { $$ = MAKE(9); std::cout << "gap" << AT(@$) << '\n'; }
| "e" atom               { std::cout << "refuse " << TAKE($2) << '\n'; (void) $$; YYERROR; }
| "r" atom               { std::cout << "raise " << TAKE($2) << '\n'; (void) $$; throw syntax_error(PLACE(@2) "raised"); }
| "t" atom               { std::cout << "throw " << NUMBER($2) << '\n'; (void) $$; throw std::runtime_error("action"); }
;

%%

/* The code of the next token. Some letters throw, `~` is an error that has been reported, and a
   letter that is no token gives a code that is none. */
static int scan(char letter)
{
    typedef Parser::token token;
    static const char letters[] = "+*<();,eaymcrtqlw~";
    static const int codes[] = {
        TOKEN(PLUS), TOKEN(TIMES), TOKEN(LESS), TOKEN(OPEN), TOKEN(CLOSE), TOKEN(SEMICOLON), TOKEN(COMMA),
        TOKEN(ERR), TOKEN(ABORT), TOKEN(ACCEPT), TOKEN(MID), TOKEN(CLEAR), TOKEN(RAISE), TOKEN(THROW),
        TOKEN(RETURN), TOKEN(LAST), TOKEN(WORD), BUILT_IN(error)
    };
    if (letter == 'x')
        throw std::runtime_error("scanner");
    if (letter >= '0' && letter <= '9')
        return TOKEN(DIGIT);
    const char *found = std::strchr(letters, letter);
    return !letter ? TOKEN(END) : found ? codes[found - letters] : BUILT_IN(UNDEF);
}

#if CONSTRUCTORS && PARAMETERS
static Parser::symbol_type yylex(int *calls, const std::string &)
#elif CONSTRUCTORS
static Parser::symbol_type yylex()
#elif LOCATED
static int yylex(Parser::value_type *value, Parser::location_type *location MORE)
#else
static int yylex(Parser::value_type *value MORE)
#endif
{
    typedef Parser::token token;
    COUNT_CALL
    const int column = static_cast<int>(cursor - line) + 1;
    const char letter = *cursor ? *cursor++ : '\0';
    std::cout << "read " << column << '\n';
#if LOCATED
    Parser::location_type at;
# if OWN_LOCATIONS
    at.first = column, at.last = column + 1;
# else
    at.columns(column - 1), at.step(), at.columns();
# endif
# if !CONSTRUCTORS
    *location = at;
# endif
#endif
    if (letter == 's')
        throw Parser::syntax_error(PLACE(at) "stray");
    const int code = scan(letter);
    const char *const word = "a word that is too long to be kept within a string";
#if CONSTRUCTORS && LOCATED
    if (code == TOKEN(DIGIT))
        return Parser::make_DIGIT(Item(letter - '0'), at);
    return code == TOKEN(WORD) ? Parser::symbol_type(code, std::string(word), at) : Parser::symbol_type(code, at);
#elif CONSTRUCTORS
    if (code == TOKEN(DIGIT))
        return Parser::make_DIGIT(Item(letter - '0'));
    return code == TOKEN(WORD) ? Parser::symbol_type(code, std::string(word)) : Parser::symbol_type(code);
#else
    if (code == TOKEN(DIGIT))
        value->SET_DIGIT = MAKE(letter - '0');
    if (code == TOKEN(WORD))
        value->SET_WORD = word;
    return code;
#endif
}

#if LOCATED
void Parser::error(const location_type &at, const std::string &message)
#else
void Parser::error(const std::string &message)
#endif
{
    std::cout << message << AT(at) << '\n';
    if (*line == '!' && message != "raised")
        throw std::runtime_error("report");
}

#if CUSTOM
void Parser::report_syntax_error(const context &found) const
{
    symbol_kind_type kinds[6];
    const int count = found.expected_tokens(kinds, 6);
    std::cout << "unwanted " << (found.lookahead().empty() ? "nothing" : found.lookahead().name())
              << AT(found.location()) << ", " << found.expected_tokens(YY_NULLPTR, 0) << " wanted:";
    for (int index = 0; index < count; ++index)
        std::cout << ' ' << symbol_name(kinds[index]);
    std::cout << '\n';
}
#endif

int main()
{
    int calls = 0;
    for (std::string text; std::getline(std::cin, text);) {
        std::cout << "\n> " << text << '\n';
        line = text.c_str();
        cursor = line + std::strspn(line, "!T");
        /* A new parser, since the trace of Bison's would mention the last trial of the parse before. */
#if PARAMETERS
        const std::string tag = "tag";
        Parser parser(&calls, tag);
#else
        Parser parser;
#endif
#if TRACED
        parser.set_debug_stream(std::cout);
        parser.set_debug_level(*line == 'T');
#endif
        try {
            const int status = parser();
            std::cout << "status " << status << '\n';
        } catch (const std::exception &exception) {
            std::cout << "exception from the " << exception.what() << '\n';
        }
        std::cout << calls << " calls, " << Item::live().size() << " items left\n";
    }
}
