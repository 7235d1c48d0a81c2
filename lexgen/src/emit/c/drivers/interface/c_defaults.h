//~ How a C scanner meets the world, unless the user's definitions say otherwise.
#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE && !defined fileno
extern int fileno(FILE *);
#endif

//~ hole yywrap
#include "yywrap.h"
//~ end

#ifndef YY_INPUT
#define YY_INPUT(buffer, result, most) (result) = yymx_read_file(YYMX_SELF, buffer, most);
#endif

#ifndef ECHO
#define ECHO do { if (fwrite(yytext, (size_t) yyleng, 1, yyout)) {} } while (0)
#endif

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message YYMX_AND_ARGUMENT)
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(HOLE(yylex_parameters, SAMPLE_PARAMETERS))
extern YY_DECL;
#endif

typedef FILE yymx_source;
#define YYMX_FATAL(message) YY_FATAL_ERROR(message)
#define YYMX_WRAP() yywrap(HOLE(yywrap_argument, SAMPLE_ARGUMENT))
#define YYMX_SOURCE yyin
#define YYMX_SET_SOURCE(file) (yyin = (file))
#define YYMX_IS_TERMINAL(file) ((file) && isatty(fileno(file)) > 0)
#define YYMX_IS_INTERACTIVE(file) HOLE(is_interactive, YYMX_IS_TERMINAL(file))
#define YYMX_OPEN_STREAMS() (yyin = yyin ? yyin : stdin, yyout = yyout ? yyout : stdout)
static int yymx_read_file(void *yymx_self, char *yymx_into, int yymx_most);

//~ hole variables
#if SAMPLE_REENTRANT
#include "guts.h"
#else
#include "globals.h"
#endif
//~ end

//~ hole prototypes
int yylex_destroy(YYMX_PARAMETER);
//~ end
