/* Each start symbol has a function, which hands its value over. No destructor sees that value. */
%language "c++"
%define api.value.type variant
%parse-param {const char *cursor}
%lex-param {cursor}

%code requires {
#include <string>

// The templates of the class must not capture such names.
typedef std::string Other;
typedef int Job;
}
%code {
static int yylex(yy::parser::value_type *value, const char *&cursor)
{
    const char letter = *cursor++;
    if (letter < 'a')
        return letter;
    value->emplace<std::string>(1U, letter);
    return yy::parser::token::LETTER;
}
}

%token <Other> LETTER
%nterm <Other> word
%nterm <Job> count
%destructor { std::cout << "drop " << $$ << '\n'; } word
%start line word count LETTER

%%

line: word '.' { std::cout << "line " << $1 << '\n'; };
word: LETTER | word LETTER { $$ = $1 + $2; };
count: %empty { $$ = 0; } | count '+' { $$ = $1 + 1; };

%%

void yy::parser::error(const std::string &message) { std::cout << message << '\n'; }

int main()
{
    std::string word = "none", letter;
    int count = -1;
    const int statuses[] = {
        yy::parser("a.").parse(), yy::parser("b.").parse_line(), yy::parser("cd").parse_word(&word),
        yy::parser("e+").parse_word(&word), yy::parser("f").parse_word(), yy::parser("++").parse_count(&count),
        yy::parser("g").parse_LETTER(&letter),
    };
    for (const int status : statuses)
        std::cout << status;
    std::cout << ' ' << word << ' ' << count << ' ' << letter << '\n';
}
