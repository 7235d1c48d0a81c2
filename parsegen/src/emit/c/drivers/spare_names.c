#include "locations.c" //~
/* Names that code written for Bison's parsers may use, and that this parser can do without. */

typedef int yy_state_fast_t;

#define YYSIZEOF(Operand) YY_CAST(YYPTRDIFF_T, sizeof (Operand))
#define YY_ASSERT(Condition) ((void) (0 && (Condition)))

#ifndef YYSTACK_ALLOC
# define YYSTACK_ALLOC YYMALLOC
# define YYSTACK_FREE YYFREE
#endif
#ifndef YYCOPY
# define YYCOPY(To, From, Count) \
    do { \
        YYPTRDIFF_T yymx_slot = (Count); \
        while (yymx_slot-- > 0) \
            (To)[yymx_slot] = (From)[yymx_slot]; \
    } while (0)
#endif

/* Hints for the compiler, which have no effect here. */
#ifndef YY_ATTRIBUTE_PURE
# define YY_ATTRIBUTE_PURE
#endif
#ifndef YY_INITIAL_VALUE
# define YY_INITIAL_VALUE(Value) Value
#endif
#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
# define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
# define YY_IGNORE_MAYBE_UNINITIALIZED_END
#endif
#ifndef YY_IGNORE_USELESS_CAST_BEGIN
# define YY_IGNORE_USELESS_CAST_BEGIN
# define YY_IGNORE_USELESS_CAST_END
#endif
