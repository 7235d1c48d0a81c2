/* The values of operators, groups, standard rules, templates and inline rules. Numbers cannot be
   copied, and `<*>` does not reach the types that no declaration names. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define api.value.automove
%define parse.assert
%define parse.trace
%locations

%code requires {
#include <memory>
typedef std::unique_ptr<int> Number;
}
%code {
namespace yy {
static std::ostream &operator<<(std::ostream &out, const Number &number) { return out << *number; }

template <typename T> static void show(const char *title, const std::vector<T> &items)
{
    std::cout << title;
    for (const T &item : items)
        std::cout << ' ' << item;
    std::cout << '\n';
}
}

static yy::parser::symbol_type yylex()
{
    static const char *cursor = "o1!;o;l123++;l;s(4,5);s();tA1B2;g(7);g[8];r123;i1*2;i3;mabcdeA;mc;";
    static yy::location at;
    const char letter = *cursor++;
    at.step();
    at.columns();
    if (letter >= '0' && letter <= '9')
        return yy::parser::make_NUMBER(Number(new int(letter - '0')), at);
    return letter == 'A' || letter == 'B' ? yy::parser::make_NAME(std::string(1, letter), at)
                                          : yy::parser::symbol_type(letter, at);
}
}

%token <Number> NUMBER
%token <std::string> NAME
%printer { yyo << $$; } <*>
%printer { yyo << $$.size(); } <std::vector<Number>>

%rule reversed(X) <std::vector<X>>: X { $$.push_back($1); } | X reversed(X) { $$ = $2; $$.push_back($1); };

%%

lines: (line ';')+ { std::cout << $1 << " lines\n"; };

line:
  'o' NUMBER?[number] '!'?[mark] {
    const std::optional<Number> number = $number;
    const bool mark = $mark;
    std::cout << "option " << (number ? **number : -1) << ' ' << mark << ' ' << @number << '\n';
  }
| 'l' NUMBER* '+'* { show("list", $2); std::cout << $3 << " marks\n"; }
| 's' delimited('(', separated_list(',', NUMBER), ')') { show("separated", $2); }
| 't' (NAME NUMBER)+ {
    const std::vector<std::tuple<std::string, Number>> pairs = $2;
    for (const auto &[name, number] : pairs)
        std::cout << name << '=' << number << '\n';
  }
| 'g' ('(' NUMBER ')' | '[' NUMBER ']') { const Number number = $2; std::cout << "group " << number << ' ' << @2 << '\n'; }
| 'r' reversed(NUMBER) { show("reversed", $2); }
| 'i' product { const Number number = $2; std::cout << "inline " << number << '\n'; }
| 'm' 'a'? 'b'? 'c'? 'd'? 'e'? NAME? { std::cout << "many " << $2 << $3 << $4 << $5 << $6 << $7.value_or("-") << '\n'; }
;

%inline product <Number>: NUMBER | NUMBER '*' NUMBER { $$ = $1; *$$ *= *$3 + 1; };

%%

void yy::parser::error(const location_type &at, const std::string &message) { std::cout << at << message; }

int main() { return yy::parser().parse(); }
