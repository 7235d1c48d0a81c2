//~ How a scanner class meets the world, unless the user's definitions say otherwise.
#ifndef YY_INPUT
#define YY_INPUT(buffer, result, most) \
    if (((result) = LexerInput(buffer, most)) < 0) \
        YY_FATAL_ERROR("input in flex scanner failed");
#endif

#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int HOLE(class)::yylex()
#endif

#define YY_FAIL(message) (yyg->yy_message = (message), (yyg->yy_owner->*yyg->yy_reporter)())
#define YY_WRAP() yyg->yy_owner->yywrap()
#define YY_SOURCE yyg->yy_in->rdbuf()
#define YY_SET_SOURCE(source) yyg->yy_in->rdbuf(source)
#define YY_IS_INTERACTIVE(source) 0
#define YY_OPEN_STREAMS() (void) (YY_SOURCE || YY_SET_SOURCE(std::cin.rdbuf()))

static int yy_call_input(char *yy_into, int yy_most, void *yy_handle);
