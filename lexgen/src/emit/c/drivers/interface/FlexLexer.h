// The classes of the scanners that lexgen generates under %option c++.
//
// For scanners with prefixes, include this file once for each of them:
//
//     #undef yyFlexLexer
//     #define yyFlexLexer xxFlexLexer
//     #include <FlexLexer.h>

#ifndef YY_LEXGEN_FLEXLEXER_H
#define YY_LEXGEN_FLEXLEXER_H
// Programs test this name to learn whether the file has been included.
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;

// What all scanners have in common, whatever their prefix.
class FlexLexer {
public:
    virtual ~FlexLexer() {}

    // Scans until an action returns. Gives 0 at the end of the input.
    virtual int yylex() = 0;
    int yylex(std::istream &in, std::ostream &out) { switch_streams(in, out); return yylex(); }
    int yylex(std::istream *in, std::ostream *out = 0) { switch_streams(in, out); return yylex(); }

    const char *YYText() const { return yytext; }
    int YYLeng() const { return yyleng; }
    // Stays 1 without %option yylineno.
    int lineno() const { return yylineno; }
    // The trace needs %option debug.
    int debug() const { return yy_flex_debug; }
    void set_debug(int flag) { yy_flex_debug = flag; }

    // Drops the current buffer. A null pointer stands for the stream in use.
    virtual void switch_streams(std::istream &in, std::ostream &out) = 0;
    virtual void switch_streams(std::istream *in, std::ostream *out) = 0;
    virtual void yyrestart(std::istream &in) = 0;
    virtual void yyrestart(std::istream *in) = 0;

    virtual yy_buffer_state *yy_create_buffer(std::istream &in, int size) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *in, int size) = 0;
    virtual void yy_switch_to_buffer(yy_buffer_state *buffer) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *buffer) = 0;

protected:
    char *yytext;
    int yyleng, yylineno, yy_flex_debug;
};

}
#endif

// Without a prefix, the class is declared only once. Programs test this name too.
#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer {
public:
    // The streams must outlive the scanner. Null pointers stand for std::cin and std::cout.
    yyFlexLexer(std::istream *in = 0, std::ostream *out = 0);
    yyFlexLexer(std::istream &in, std::ostream &out);
    virtual ~yyFlexLexer();

    virtual int yylex();
    // Called at the end of the input. Gives 0 if it has found more.
    virtual int yywrap();

    virtual void switch_streams(std::istream &in, std::ostream &out);
    virtual void switch_streams(std::istream *in = 0, std::ostream *out = 0);
    void yyrestart(std::istream &in);
    void yyrestart(std::istream *in);

    yy_buffer_state *yy_create_buffer(std::istream &in, int size);
    yy_buffer_state *yy_create_buffer(std::istream *in, int size);
    void yy_switch_to_buffer(yy_buffer_state *buffer);
    void yy_delete_buffer(yy_buffer_state *buffer);
    void yypush_buffer_state(yy_buffer_state *buffer);
    void yypop_buffer_state();

protected:
    // Gives the number of bytes read: 0 at the end of the input, and less after an error.
    virtual int LexerInput(char *buffer, int most);
    virtual void LexerOutput(const char *bytes, int length);
    // Must not return.
    virtual void LexerError(const char *message);

    void yy_flush_buffer(yy_buffer_state *buffer);
    void yy_push_state(int condition);
    void yy_pop_state();
    int yy_top_state();
    void yyunput(int c, char *text);
    int yyinput();

    std::istream yyin;
    std::ostream yyout;
    // All the rest of the scanner's state.
    void *yy_handle;

private:
    // They run YY_INPUT and YY_FATAL_ERROR, which may name members.
    int yy_on_input();
    void yy_on_error();
};

}
#endif
