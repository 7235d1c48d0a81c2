/* Most parts of a class, in code that every standard from C++98 on accepts. */
%skeleton "lalr1.cc"
%require "3.2"
%header
%locations
%define api.value.type variant
%define api.token.constructor
%define api.value.automove
%define parse.assert
%define parse.trace
%define parse.lac full
%define parse.error verbose
%param {const char *&cursor}
%parse-param {int unused}

%code requires {
#include <map>
}
%code {
static yy::parser::symbol_type yylex(const char *&cursor);
}

%token <std::string> KEY "key"
%token <unsigned long> NUMBER "number"
%nterm <std::pair<std::string, unsigned long> > entry
%nterm <std::map<std::string, unsigned long> > entries

%%

table: entries { std::cout << $1.size() << " entries in " << @1 << '\n'; };
entries: %empty {} | entries entry { $$ = $1; $$.insert($2); } | entries error ';' { $$ = $1; };
entry: KEY '=' NUMBER ';' { $$ = std::make_pair($1, $3); };

%%

static yy::parser::symbol_type yylex(const char *&cursor)
{
    static const std::string file = "text";
    static yy::location at(&file);
    const char letter = *cursor++;
    at.step();
    at += 1;
    if (letter >= 'a')
        return yy::parser::make_KEY(std::string(1, letter), at);
    if (letter >= '0' && letter <= '9')
        return yy::parser::make_NUMBER(static_cast<unsigned long>(letter - '0'), at);
    return yy::parser::symbol_type(letter, at);
}

void yy::parser::error(const location_type &at, const std::string &message)
{
    std::cout << at << ": " << message << '\n';
}

int main()
{
    const char *cursor = "a=1;b=;c=3;";
    yy::parser parser(cursor, 0);
    const int status = parser.parse();

    const std::string one = "one", same = "one", other = "other";
    const yy::location at(&one, 2, 3);
    std::cout << (at == yy::location(&same, 2, 3)) << (at != at + 1) << (at.begin == at.end - 1) << ' '
              << at + yy::location(&other, 1, 5) << ' ' << at + yy::location(&same, 4, 1) << '\n';

    const yy::parser::symbol_type key = yy::parser::make_KEY("copied", at), copy = key;
    std::cout << copy.name() << ' ' << copy.value.as<std::string>() << ' ' << key.location << '\n';
    return status;
}
