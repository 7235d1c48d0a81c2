//~ What the header of a C scanner declares.
#if !HOLE(is_reentrant, SAMPLE_REENTRANT) /* not reentrant */
extern FILE *yyin, *yyout;
extern int yyleng, yylineno;
extern char HOLE(yytext, *yytext);
#elif !defined YY_EXTRA_TYPE
#define YY_EXTRA_TYPE HOLE(extra_type, void *)
#endif

//~ hole prototypes
int yylex_destroy(YYMX_PARAMETER);
//~ end

//~ hole yywrap
#include "yywrap.h"
//~ end

#ifndef YY_DECL
extern int yylex(HOLE(yylex_parameters, void));
#endif
