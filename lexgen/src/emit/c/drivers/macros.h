//~ The macros that the user's definitions may use or replace.
#if defined __SSE2__ && defined __GNUC__ && !defined YY_NO_SIMD
#include <emmintrin.h>
#define YY_SIMD 1
#endif

#ifdef __GNUC__
#define YY_UNUSED __attribute__((__unused__))
#define YY_RARE __attribute__((__noinline__, __unused__))
#define YY_INLINE __attribute__((__always_inline__, __unused__)) __inline__
#define YY_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define yynoreturn __attribute__((__noreturn__))
#else
#define YY_UNUSED
#define YY_RARE
#define YY_INLINE inline
#define YY_UNLIKELY(condition) (condition)
#define yynoreturn
#endif

HOLE(features)

#define yyconst const
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES HOLE(rule_count)
#define YY_END_OF_BUFFER HOLE(end_of_buffer)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))
#define YY_SC_TO_UI(c) ((YY_CHAR) (c))
typedef unsigned char YY_CHAR;

#define BEGIN YY_G(yy_start) =
#define YY_START (+YY_G(yy_start))
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER_LVALUE YY_G(yy_current)
#define YY_CURRENT_BUFFER ((YY_BUFFER_STATE) YY_CURRENT_BUFFER_LVALUE)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER HOLE(and_public))
#define YY_NEW_FILE yyrestart(yyin HOLE(and_public))
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(flag) { yy_some_buffer(HOLE(guts))->yy_at_bol = (flag); }
#define yy_set_interactive(flag) { yy_some_buffer(HOLE(guts))->yy_is_interactive = (flag); }

#define yyless(length) yy_less((int) (length) HOLE(and_guts))
HOLE(unput)
HOLE(action_macros)
