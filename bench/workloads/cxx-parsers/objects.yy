/* JSON as programs in C++ write it: the values are strings and vectors that move, and every token has
   a location. It has the tokens of ../c-parsers/json.y. Each container is folded into a checksum when
   it ends, so that the time is not that of the memory for a whole tree. */
%language "c++"
%locations
%define api.value.type variant
%define api.token.constructor
%define api.value.automove

%code requires {
#include <string>
#include <vector>

struct Value {
    unsigned long hash;
    std::string text;
};
}
%code {
extern "C" {
extern unsigned long checksum;
extern const short *next_token;

int yyparse() { return yy::parser().parse(); }
}

void yy::parser::error(const location_type &, const std::string &message) { std::cerr << message << '\n'; }

static yy::parser::symbol_type yylex()
{
    static yy::location at;
    at.step();
    at.columns();
    const int before = next_token[-1], code = *next_token++;
    switch (code) {
    case yy::parser::token::STRING:
        return yy::parser::make_STRING(std::string("some words", 1 + before % 8), at);
    case yy::parser::token::NUMBER:
        return yy::parser::make_NUMBER(before, at);
    default:
        return yy::parser::symbol_type(code, at);
    }
}

static Value fold(const std::vector<Value> &values, const yy::location &at)
{
    unsigned long hash = at.end.column - at.begin.column;
    for (const Value &value : values)
        hash = hash * 31 + value.hash + value.text.size();
    return {hash, {}};
}
}

%token <std::string> STRING
%token <unsigned long> NUMBER
%token TRUE FALSE NIL
%nterm <Value> value object member array
%nterm <std::vector<Value>> members elements
%%
text: value { checksum = $1.hash; } ;
value:
  object | array | STRING { $$.text = $1; } | NUMBER { $$.hash = $1; }
| TRUE { $$.hash = 1; } | FALSE { $$.hash = 2; } | NIL { $$.hash = 3; } ;
object: '{' '}' { $$.hash = 4; } | '{' members '}' { $$ = fold($2, @$); } ;
members: member { $$.push_back($1); } | members ',' member { $$ = $1; $$.push_back($3); } ;
member: STRING ':' value { $$ = {$3.hash, $1}; } ;
array: '[' ']' { $$.hash = 8; } | '[' elements ']' { $$ = fold($2, @$); } ;
elements: value { $$.push_back($1); } | elements ',' value { $$ = $1; $$.push_back($3); } ;
