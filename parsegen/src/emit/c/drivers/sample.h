/* Stands in for a grammar, so that a compiler can check each driver as it is:

       cc -fsyntax-only -Wall -DSAMPLE_PUSH=1 lr/parse.c

   A driver includes the one that comes before it in a parser. All are written as for a grammar
   with `%define api.prefix {api_}` and `%name-prefix "extern_"`, and the printer puts the real
   prefixes in their places. No part of this file goes into a parser. */

#ifndef SAMPLE_H
#define SAMPLE_H

#define HOLE(Name, ...) __VA_ARGS__

#ifndef SAMPLE_PURITY
# define SAMPLE_PURITY 2
#endif
#ifndef SAMPLE_PUSH
# define SAMPLE_PUSH 0
#endif
#ifndef SAMPLE_CORRECTS
# define SAMPLE_CORRECTS 0
#endif

#include <stdio.h>

#define YYSTYPE API_STYPE
#define YYLTYPE API_LTYPE
#define yydebug extern_debug
#define yynerrs extern_nerrs
#define yypstate extern_pstate
#define yypstate_new extern_pstate_new
#define yypstate_delete extern_pstate_delete
#define _(Message) (Message)

#if SAMPLE_PURITY
# define SAMPLE_PUSHED , int yypushed_char, YYSTYPE const *yypushed_val, YYLTYPE *yypushed_loc
# define SAMPLE_PUSHED_ARGUMENTS , yychar, &yylval, &yylloc
#else
# define SAMPLE_PUSHED
# define SAMPLE_PUSHED_ARGUMENTS
#endif

int yylex(void *value, void *location);
void yyerror(const void *location, int *count, const char *message);

#endif
