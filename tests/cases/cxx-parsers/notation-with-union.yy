/* Without variants, operators and groups have the values that they have in C. */
%language "c++"
%locations
%union { int number; }
%code {
static int yylex(yy::parser::value_type *value, yy::location *at)
{
    static const char *cursor = "(1)2;(3);";
    at->step();
    at->columns();
    value->number = *cursor - '0';
    const int letter = *cursor++;
    return letter >= '0' && letter <= '9' ? int(yy::parser::token::NUMBER) : letter;
}
}
%token <number> NUMBER

%%

lines: line+;
line: ('(' NUMBER ')') NUMBER? ';' { std::cout << $1 << ' ' << $2 << ' ' << @1 << '\n'; };

%%

void yy::parser::error(const location_type &at, const std::string &message) { std::cout << at << message; }

int main() { return yy::parser().parse(); }
