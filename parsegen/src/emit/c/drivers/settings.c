#ifndef SAMPLE_CLASS //~
#include "prologue.c" //~
#endif //~
/* What a grammar may define for itself. */

#include <stddef.h>

#if !defined YYMALLOC || !defined YYFREE
# include <stdlib.h>
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif
#ifndef YYSIZE_T
# define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YYPTRDIFF_MAXIMUM
# define YYPTRDIFF_MAXIMUM YY_CAST(YYPTRDIFF_T, YY_CAST(size_t, -1) >> 1)
#endif
#define YYSIZE_MAXIMUM YYPTRDIFF_MAXIMUM
/* The size of the longest message. */
#ifndef YYSTACK_ALLOC_MAXIMUM
# define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
#endif

#if !defined YY_ && defined YYENABLE_NLS && defined ENABLE_NLS
# if YYENABLE_NLS && ENABLE_NLS
#  include <libintl.h>
#  define YY_(Message) dgettext("bison-runtime", Message)
# endif
#endif
#ifndef YY_
# define YY_(Message) Message
#endif

#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__((__unused__))
# else
#  define YY_ATTRIBUTE_UNUSED
# endif
#endif
#ifndef YY_USE
# define YY_USE(Value) ((void) (Value))
#endif
#ifdef __GNUC__
# define YYMX_RARELY(Condition) __builtin_expect(!!(Condition), 0)
#else
# define YYMX_RARELY(Condition) (Condition)
#endif
#define YYMX_MOSTLY(Condition) !YYMX_RARELY(!(Condition))

/* YYMX_FORGET_MEMORY ends GCC's search for what earlier code has stored, which in a large function
   takes a third of its time. After a label that is rarely reached, it also keeps GCC from holding
   a global in a register for that label's sake. */
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
# define YYMX_FORGET_MEMORY() __asm__ __volatile__("" : : : "memory")
# define YYMX_COLD_LABEL __attribute__((__cold__)); YYMX_FORGET_MEMORY()
#else
# define YYMX_FORGET_MEMORY() ((void) 0)
# define YYMX_COLD_LABEL
#endif

/* Spares a label the warning that it is unused, whatever the actions and the direct code say. */
#define YYMX_KEEP_LABEL(Label) do { if (0) goto Label; } while (0)

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;

enum { YYENOMEM = -2 };

/* The code in its argument is compiled only if the parser keeps locations. */
#define YYMX_LOCATED(Code) HOLE(located_code, Code)

/* The code in its argument is compiled only if the grammar has several start symbols. */
#define YYMX_WITH_GOAL(Code) HOLE(goal_code, Code)

/* The parameters of yyparse. Those called MORE come after a comma. */
#define YYMX_PARAMETERS HOLE(parameters, int *count)
#define YYMX_MORE_PARAMETERS HOLE(more_parameters, , int *count)
#define YYMX_MORE_ARGUMENTS HOLE(more_arguments, , count)
#define YYMX_USE_PARAMETERS HOLE(use_parameters, YY_USE(count);)

/* The calls of the user's functions. */
#define YYMX_LEX() yylex(HOLE(lex_arguments, &yylval, &yylloc))
#define YYMX_COMPLAIN(YYMessage) yyerror(HOLE(error_arguments, &yylloc, count, )YYMessage)
