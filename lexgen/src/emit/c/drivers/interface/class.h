//~ A scanner class, before the user's definitions. core/macros.h explains the macros.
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
#define YYMX_SELF (static_cast<yyguts_t *>(static_cast<void *>(yy_handle)))
#define YYMX_VAR(name) YYMX_SELF->name
#define YYMX_STORAGE
#define YYMX_SCANNER 0
#define YYMX_AND_PARAMETER
#define YYMX_AND_ARGUMENT
#define YYMX_ENTER_PUBLIC (void) 0
/* Gives a function outside the class the names that a member has. */
#define YYMX_ENTER \
    void *yy_handle = yymx_self; \
    char *&yytext = *YYMX_VAR(yymx_text_member); \
    int &yyleng = *YYMX_VAR(yymx_leng_member), &yylineno = *YYMX_VAR(yymx_lineno_member); \
    int &yy_flex_debug = *YYMX_VAR(yymx_debug_member); \
    (void) yytext, (void) yyleng, (void) yylineno, (void) yy_flex_debug

struct yymx_note;

namespace {
struct yyguts_t {
    yyFlexLexer *yymx_owner;
    /* The owner's protected members. */
    char **yymx_text_member;
    int *yymx_leng_member, *yymx_lineno_member, *yymx_debug_member;
    std::istream *yymx_in_member;
    int (yyFlexLexer::*yymx_on_input)();
    void (yyFlexLexer::*yymx_on_error)();
    /* The arguments of those two. */
    char *yymx_into;
    int yymx_most;
    const char *yymx_message;

    //~ hole state
#include "../core/state.h"
    //~ end
};
}
