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
#define YY_DECL int HOLE(class, yyFlexLexer)::yylex()
#endif

typedef std::streambuf yymx_source;
#define YYMX_FATAL(message) \
    (YYMX_VAR(yymx_message) = (message), (YYMX_VAR(yymx_owner)->*YYMX_VAR(yymx_on_error))())
#define YYMX_WRAP() YYMX_VAR(yymx_owner)->yywrap()
#define YYMX_SOURCE YYMX_VAR(yymx_in_member)->rdbuf()
#define YYMX_SET_SOURCE(source) YYMX_VAR(yymx_in_member)->rdbuf(source)
#define YYMX_IS_INTERACTIVE(source) 0
#define YYMX_OPEN_STREAMS() (void) (YYMX_SOURCE || YYMX_SET_SOURCE(std::cin.rdbuf()))
