/* A derived scanner class with a prefix, its own output, and several streams. */
%option c++ yyclass="Words" prefix="word" yylineno stack
%{
#include <sstream>
#include <string>

class Words : public wordFlexLexer {
public:
    Words(std::istream &in) : wordFlexLexer(&in) {}
    int yylex() override;
    std::istringstream included;
    int depth = 0;

protected:
    void LexerOutput(const char *text, int length) override {
        std::cout << '[' << std::string(text, length) << ']';
    }
    void LexerError(const char *message) override { throw std::string(message); }
    void shorten();
};
%}
%x QUOTE
%%
include     {
                included.str("inner\nwords");
                yypush_buffer_state(yy_create_buffer(included, 2));
                ++depth;
            }
[a-z]+      return 1;
[0-9]+      { shorten(); return 2; }
@           { int c = yyinput(); unput('x'); unput(c); }
\"          yy_push_state(QUOTE);
<QUOTE>\"   yy_pop_state();
"}"         yy_pop_state();
[ \n]       ;
<<EOF>>     { if (depth-- <= 0) yyterminate(); yypop_buffer_state(); }
%%
void Words::shorten() { yyless(1); }
int wordFlexLexer::yywrap() { return 1; }

int main()
{
    std::istringstream first("one 23\n\n\"q\" include @y ?"), second("two }");
    Words words(first);
    FlexLexer &lexer = words;
    while (int token = lexer.yylex())
        std::cout << token << ' ' << lexer.YYText() << ' ' << lexer.YYLeng() << ' ' << lexer.lineno() << '\n';
    try {
        std::cout << lexer.yylex(&second) << lexer.YYText() << '\n';
        lexer.yylex();
    } catch (const std::string &message) {
        std::cout << message << '\n';
    }
}
