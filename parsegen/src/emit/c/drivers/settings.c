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
# define YYP_RARELY(Condition) __builtin_expect(!!(Condition), 0)
#else
# define YYP_RARELY(Condition) (Condition)
#endif

/* After a label that is rarely reached: GCC then keeps no global in a register for its sake. */
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
# define YYP_COLD_LABEL __attribute__((__cold__)); __asm__ __volatile__("" : : : "memory")
#else
# define YYP_COLD_LABEL
#endif

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;

enum { YYENOMEM = -2 };

/* The code in its argument is compiled only if the parser keeps locations. */
#define YYP_LOCATED(Code) HOLE(located_code)

#define YYP_LEX() yylex(HOLE(lex_arguments))
#define YYP_COMPLAIN(YYMessage) yyerror(HOLE(error_arguments)YYMessage)
