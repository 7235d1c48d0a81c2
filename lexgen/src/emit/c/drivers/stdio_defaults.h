//~ How a C scanner meets the world, unless the user's definitions say otherwise.
#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE && !defined fileno
extern int fileno(FILE *);
#endif

HOLE(yywrap)

#ifndef YY_INPUT
#define YY_INPUT(buffer, result, most) (result) = yy_read_file(buffer, most HOLE(and_scanner));
#endif

#ifndef ECHO
#define ECHO do { if (fwrite(yytext, (size_t) yyleng, 1, yyout)) {} } while (0)
#endif

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message HOLE(and_scanner))
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(HOLE(yylex_parameters))
extern YY_DECL;
#endif

#define YY_FAIL(message) YY_FATAL_ERROR(message)
#define YY_WRAP() yywrap(HOLE(scanner))
#define YY_SOURCE yyin
#define YY_SET_SOURCE(file) (yyin = (file))
#define YY_IS_INTERACTIVE(file) HOLE(is_interactive)
#define YY_OPEN_STREAMS() (yyin = yyin ? yyin : stdin, yyout = yyout ? yyout : stdout)
