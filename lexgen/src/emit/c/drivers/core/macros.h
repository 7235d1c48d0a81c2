//~ The macros that the user's definitions may use or replace. Each interface adds these:
//~
//~   YYMX_VAR(name)       one of the variables of state.h
//~   YYMX_SELF            the scanner, as an action passes it to a private function
//~   YYMX_ENTER           opens a private function, which gets the scanner as yymx_self
//~   YYMX_ENTER_PUBLIC    opens a public one
//~   YYMX_PARAMETER       the scanner in the signature of a public function; YYMX_AND_PARAMETER
//~   YYMX_AND_ARGUMENT    and in a call of one
//~   YYMX_SCANNER         the scanner, as a public function passes it to a private one
#if defined __SSE2__ && defined __GNUC__ && !defined YY_NO_SIMD
#include <emmintrin.h>
#define YYMX_VECTORS 1
#elif defined __ARM_NEON && defined __AARCH64EL__ && !defined YY_NO_SIMD
#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 9)
#define YYMX_VECTORS 1
#endif
#endif

#ifdef __GNUC__
#define YYMX_MAYBE_UNUSED __attribute__((__unused__))
#define YYMX_OUT_OF_LINE __attribute__((__noinline__, __unused__))
#define YYMX_IN_LINE __attribute__((__always_inline__, __unused__)) __inline__
#define YYMX_SELDOM(condition) __builtin_expect(!!(condition), 0)
#define yynoreturn __attribute__((__noreturn__))
#else
#define YYMX_MAYBE_UNUSED
#define YYMX_OUT_OF_LINE
#define YYMX_IN_LINE inline
#define YYMX_SELDOM(condition) (condition)
#define yynoreturn
#endif

#if YYMX_OPTION_DEBUG
#define FLEX_DEBUG
#endif
#if YYMX_OPTION_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif

#define BEGIN YYMX_VAR(yy_start) =
#define YY_START (+YYMX_VAR(yy_start))
#define YYSTATE YY_START
#define YY_NULL 0
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))

#define YY_CURRENT_BUFFER_LVALUE YYMX_VAR(yymx_current_buffer)
#define YY_CURRENT_BUFFER ((YY_BUFFER_STATE) YY_CURRENT_BUFFER_LVALUE)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YYMX_AND_ARGUMENT)
#define YY_NEW_FILE yyrestart(yyin YYMX_AND_ARGUMENT)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(flag) { yymx_some_buffer(YYMX_SELF)->yy_at_bol = (flag); }
#define yy_set_interactive(flag) { yymx_some_buffer(YYMX_SELF)->yy_is_interactive = (flag); }
static YY_BUFFER_STATE yymx_some_buffer(void *yymx_self);

#define yyless(length) yymx_less(YYMX_SELF, (int) (length))
static void yymx_less(void *yymx_self, int yymx_length);
#if YYMX_OPTION_UNPUT
#define unput(c) yyunput(c, YYMX_TEXT YYMX_AND_ARGUMENT)
#endif
#if YYMX_RULES_MORE
#define yymore() (YYMX_VAR(yy_more_flag) = 1)
#endif
#if YYMX_RULES_REJECT
#define REJECT { goto find_rule; }
#endif
#if YYMX_OPTION_LOCATIONS && !YYMX_OPTION_REENTRANT
#define yycolumn YYMX_VAR(yymx_column)
#endif

/* Where the token lies in the buffer. */
#if YYMX_OPTION_ARRAY
#define YYMX_TEXT YYMX_VAR(yymx_text_in_buffer)
#else
#define YYMX_TEXT yytext
#endif

/* A named part of a match. Its text is null if it took no part. */
struct yy_capture {
    const char *text;
    int length;
};

/* Names from inside flex's scanners, which programs use though its manual has none of them. */
#define yyconst const
#define yytext_ptr YYMX_TEXT
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#define YY_END_OF_BUFFER_CHAR 0
#define YY_MORE_ADJ YYMX_KEPT_IN_BUFFER
#define YY_SC_TO_UI(c) ((YY_CHAR) (c))
#define YY_DO_BEFORE_ACTION YYMX_SET_TEXT();
#define YY_LESS_LINENO(length) YYMX_KEEP_POSITION_OF(YYMX_SELF, (int) (length))
#define YY_LINENO_REWIND_TO(pointer) YY_LESS_LINENO((pointer) - YYMX_TEXT)
typedef unsigned char YY_CHAR;
typedef int yy_state_type;

/* These have no effect here. */
#define YY_INT_ALIGNED short int
#define YY_RESTORE_YY_MORE_OFFSET
#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof (yy_state_type))
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2
