// Takes the place of ../c-parsers/checksum.h once the grammars there are classes. The C program that
// times them calls yyparse. With variants, the tokens before the one that UNTYPED names have values.

#define MIX(Left, Right, Rule) (((Left) * 31 + (Right)) ^ (Rule))

extern "C" {
extern unsigned long checksum;
extern const short *next_token;

int yyparse() { return yy::parser().parse(); }
}

void yy::parser::error(const std::string &message) { std::cerr << message << '\n'; }

#ifdef UNTYPED
static inline yy::parser::symbol_type yylex()
{
    const hash before = next_token[-1];
    const int code = *next_token++;
    if (code > yy::parser::token::YYUNDEF && code < yy::parser::token::UNTYPED)
        return yy::parser::symbol_type(code, before);
    return yy::parser::symbol_type(code);
}
#else
static inline int yylex(yy::parser::value_type *value)
{
    value->hash = next_token[-1];
    return *next_token++;
}
#endif
