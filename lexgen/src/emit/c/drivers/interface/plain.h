//~ A scanner with global variables, before the user's definitions. core/macros.h explains the macros.
#define YYMX_VAR(name) name
#define YYMX_STORAGE static YYMX_MAYBE_UNUSED
#define YYMX_SELF NULL
#define YYMX_SCANNER NULL
#define YYMX_ENTER const void *yymx_unused_self YYMX_MAYBE_UNUSED = yymx_self
#define YYMX_ENTER_PUBLIC const void *yymx_unused_self YYMX_MAYBE_UNUSED = NULL
#define YYMX_PARAMETER void
#define YYMX_AND_PARAMETER
#define YYMX_AND_ARGUMENT

//~ hole state
#include "../core/state.h"
//~ end

#if YYMX_OPTION_ARRAY
extern char yytext[];
#else
char *yytext;
#endif
int yyleng;
int yylineno = 1;
int yy_flex_debug = YYMX_OPTION_DEBUG;
FILE *yyin, *yyout;
