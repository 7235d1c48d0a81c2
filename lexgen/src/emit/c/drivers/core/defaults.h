//~ What the user's definitions may have set, in every interface.
#if YYMX_OPTION_UNISTD && !defined YY_NO_UNISTD_H
#include <unistd.h>
#endif

/* With nothing to run around the actions, a token whose action is empty is skipped. */
#if defined YY_USER_ACTION || defined YY_BREAK
#define YYMX_MAY_SKIP 0
#else
#define YYMX_MAY_SKIP 1
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#define YY_RULE_SETUP YY_USER_ACTION

#ifndef YY_BREAK
#define YY_BREAK break;
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif

#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#if YYMX_OPTION_ARRAY && !defined YYLMAX
#define YYLMAX HOLE(array_size, 8192)
#endif

#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE HOLE(extra_type, void *)
#endif

/* A program without a parser has no type for locations, and no variable. */
#if YYMX_OPTION_LOCATIONS && !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
#define YYLTYPE_IS_DECLARED 1
#define YYMX_DECLARES_LOCATION 1
typedef struct YYLTYPE {
    int first_line, first_column, last_line, last_column;
} YYLTYPE;
#endif

/* The most bytes that the fast matcher loads at once. */
#define YYMX_PADDING 32
/* The distance between the positions that the memo has notes on. */
#define YYMX_STRIDE 32
/* A run may read this number of bytes past its token without leaving notes. */
#ifndef YYMX_FREE_LOOKAHEAD
#define YYMX_FREE_LOOKAHEAD 128
#endif

#define YYMX_BYTE(pointer) (*(const unsigned char *) (pointer))
#define YYMX_END_OF(buffer) ((buffer)->yy_ch_buf + (buffer)->yy_n_chars)
/* How many bytes of the input come before a place in the current buffer. */
#define YYMX_POSITION(pointer) \
    (YY_CURRENT_BUFFER->yymx_origin + (size_t) ((pointer) - YY_CURRENT_BUFFER->yy_ch_buf))

/* How much yymore() has kept in yytext; and in the buffer, where an array's text is not. */
#define YYMX_KEPT (YYMX_RULES_MORE ? YYMX_VAR(yy_more_len) : 0)
#define YYMX_KEPT_IN_BUFFER (YYMX_OPTION_ARRAY ? 0 : YYMX_KEPT)
#define YYMX_MATCH_START (YYMX_TEXT + YYMX_KEPT_IN_BUFFER)
/* Which of yymx_dfa_starts the next token has. */
#define YYMX_DFA_ENTRY (YYMX_RULES_ANCHOR ? 2 * YY_START + !!YY_AT_BOL() : YY_START)
