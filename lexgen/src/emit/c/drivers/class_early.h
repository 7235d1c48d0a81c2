//~ The interface of a scanner class, before the user's definitions.
//~
//~ The class is a shell around a reentrant scanner. Of its header it needs the documented members,
//~ one pointer and two private functions; so it also fits the `FlexLexer.h` that came with flex,
//~ which a project's other files may well find first.
#include <FlexLexer.h>

#ifndef YY_LEXGEN_FLEXLEXER_H
#define yy_handle yy_state_buf
#define yy_on_input yy_get_next_buffer
#define yy_on_error yy_load_buffer_state
#endif

#define YY_INTERACTIVE
#define yyg (static_cast<yyguts_t *>(static_cast<void *>(yy_handle)))
#define YY_G(name) yyg->name

struct yy_note;

namespace {
struct yyguts_t {
    yyFlexLexer *yy_owner;
    /* The owner's protected members. */
    char **yy_text;
    int *yy_leng, *yy_lineno, *yy_debug;
    std::istream *yy_in;
    int (yyFlexLexer::*yy_reader)();
    void (yyFlexLexer::*yy_reporter)();
    /* The arguments of those two. */
    char *yy_into;
    int yy_most;
    const char *yy_message;

    HOLE(state)
};
}

/* Gives a function outside the class the names that a member has. */
#define YY_BORROW_MEMBERS \
    void *yy_handle = yyscanner; \
    char *&yytext = *yyg->yy_text; \
    int &yyleng = *yyg->yy_leng, &yylineno = *yyg->yy_lineno, &yy_flex_debug = *yyg->yy_debug; \
    (void) yytext, (void) yyleng, (void) yylineno, (void) yy_flex_debug
