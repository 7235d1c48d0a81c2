/* What programs written for older classes, or against their insides, say. */
%skeleton "lalr1.cc"
%define api.prefix {old}
%locations
%token-table
%define api.value.type {std::string}
%define api.filename.type {const char}

%{
#define YYLLOC_DEFAULT(Left, Right, N) ((Left).begin = (Right)[N ? 1 : 0].location.begin, (Left).end = (Right)[N].location.end)
%}
%code {
static int oldlex(old::parser::semantic_type *value, old::parser::location_type *at)
{
    static const char *cursor = "ab;c";
    *value = std::string(30, *cursor);
    at->step();
    at->columns(2);
    return *cursor ? *cursor++ : -1;
}
}

%initial-action { @$.initialize(YY_NULLPTR, 7); }

%%

all: pair ';' 'c' { std::cout << $1 << ' ' << $3 << ' ' << yynerrs_ << yyerrstatus_ << '\n'; };
pair:
  'a' 'b' 'b'
| 'a' 'b' {
    std::cout << yylhs.location << ' ' << yystack_[1].location << ' ' << yystack_[0].value << ' '
              << yyla.location << ' ' << yytname_[yyla.type_get()] << ' '
              << (by_type(token_type(';')).type_get() == yyla.type_get()) << '\n';
  }
;

%%

void old::parser::error(const location_type &at, const std::string &message) { std::cout << at << message; }

int main() { return old::parser()(); }
