/* What statements.y needs under each combination of options, which the test names by macros. */

#ifdef __cplusplus
# define TOKEN(Name) yy::parser::token::Name
typedef yy::parser::value_type Value;
#else
# define TOKEN(Name) Name
typedef YYSTYPE Value;
#endif

#if VARIANTS
# define S(Text) (Text).c_str()
static std::string either(const std::string &one, const std::string &other)
{
    return one + " or " + other;
}
#else
# define S(Text) (Text)
# if UNION
#  define text_of(Value, Symbol) (Value).Symbol
# else
#  define text_of(Value, Symbol) (Value).text
# endif
static const char *either(Value one, Value other)
{
    return text("%s or %s", text_of(one, statement), text_of(other, statement));
}
#endif

#if !LOCATIONS
# define WHERE(Location) ""
#elif defined __cplusplus
typedef yy::parser::location_type Location;
# define WHERE(Location) text(" at %d-%d", (Location).begin.column, (Location).end.column)
#else
typedef YYLTYPE Location;
# define WHERE(Location) text(" at %d-%d", (Location).first_column, (Location).last_column)
#endif

#if GLR2
# define AHEAD text("/%d", (int) yytoken)
#else
# define AHEAD text("/%d", yychar)
#endif

#ifdef __cplusplus
# define PRINT(Text) (yyo << (Text))
#else
# define PRINT(Text) fputs(Text, yyo)
#endif

#if PARAMETER
# define AND_PARAMETER , int *errors
# define COUNT_ERROR() ++*errors
#else
# define AND_PARAMETER
# define COUNT_ERROR() (void) 0
#endif

/* Each token is one character. The scanner itself reports `!`, and knows no `$`. */
static int scan(const char **word, int *column)
{
    static const char signs[] = "();=+<>@#?";
    static const int codes[] = {
        TOKEN(OPEN), TOKEN(CLOSE), TOKEN(SEMICOLON), TOKEN(EQUALS), TOKEN(PLUS),
        TOKEN(LESS), TOKEN(MORE), TOKEN(AT), TOKEN(HASH), TOKEN(QUERY)
    };
    char sign;
    next += strspn(next, " ");
    sign = *next;
    *column = (int) (next - line) + 1;
    if (sign == '\n')
        return 0;
    *word = text("%c", *next++);
    if (isalpha(sign))
        return sign == 'T' ? TOKEN(TYPE) : TOKEN(NAME);
    if (sign == '$')
        return TOKEN(YYUNDEF);
    if (sign == '!')
#if GLR2
        return TOKEN(YYerror);
#else
        return YYerror;
#endif
    return codes[strchr(signs, sign) - signs];
}

#if CONSTRUCTOR
static yy::parser::symbol_type yylex()
#elif !PURE
static int yylex(void)
# define value (&yylval)
# define location (&yylloc)
#elif LOCATIONS
static int yylex(Value *value, Location *location)
#else
static int yylex(Value *value)
#endif
{
    const char *word = "";
    int column;
    const int code = scan(&word, &column);
    const int has_text = code == TOKEN(NAME) || code == TOKEN(TYPE);
#if CONSTRUCTOR && LOCATIONS
    Location place, *location = &place;
#endif
#if LOCATIONS && defined __cplusplus
    location->begin.column = column;
    location->end.column = column + 1;
#elif LOCATIONS
    location->first_column = column;
    location->last_column = column + 1;
#endif
#if CONSTRUCTOR && LOCATIONS
    return has_text ? yy::parser::symbol_type(code, word, place) : yy::parser::symbol_type(code, place);
#elif CONSTRUCTOR
    return has_text ? yy::parser::symbol_type(code, std::string(word)) : yy::parser::symbol_type(code);
#else
    if (has_text)
# if VARIANTS
        value->emplace<std::string>(word);
# else
        text_of(*value, NAME) = word;
# endif
    return code;
#endif
}
#undef value
#undef location

#ifdef __cplusplus
# if LOCATIONS
void yy::parser::error(const Location &where, const std::string &message)
# else
void yy::parser::error(const std::string &message)
# endif
{
    COUNT_ERROR();
    SAY("(%s%s) ", message.c_str(), WHERE(where));
}

# if CUSTOM
void yy::parser::report_syntax_error(const context &found) const
{
    symbol_kind_type expected[YYNTOKENS];
    SAY("(%s%s, not", symbol_name(found.token()), WHERE(found.location()));
    for (int count = found.expected_tokens(expected, YYNTOKENS); count-- > 0;)
        SAY(" %s", symbol_name(expected[count]));
    SAY(") ");
}
# endif
#else
# if PURE && LOCATIONS
static void yyerror(const Location *where AND_PARAMETER, const char *message)
# elif PARAMETER
static void yyerror(int *errors, const char *message)
#  define where (&yylloc)
# else
static void yyerror(const char *message)
#  define where (&yylloc)
# endif
{
    COUNT_ERROR();
    SAY("(%s%s) ", message, WHERE(*where));
}
#endif
