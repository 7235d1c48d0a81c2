//~ The places where a feature comes in. A scanner that has the feature gets the function from its
//~ file in features/; in all others, the hook does nothing.
#if YYMX_OPTION_ARRAY
#define YYMX_COPY_TEXT(self) yymx_copy_text(self)
#define YYMX_CUT_COPY(self, length) yymx_cut_copy(self, length)
#else
#define YYMX_COPY_TEXT(self) (void) 0
#define YYMX_CUT_COPY(self, length) (void) 0
#endif

/* The line and the column follow a token, yyless(), input() and unput(). `newlines` says how many
   the token has: 0, 1 for just a newline, or 2 if they must be counted. */
#if YYMX_OPTION_LINES
#define YYMX_PASS_TOKEN(self, from, to, newlines) yymx_pass_token(self, from, to, newlines)
#define YYMX_KEEP_POSITION_OF(self, length) yymx_keep_position_of(self, length)
#define YYMX_PASS_BYTE(self, byte) yymx_pass_text(self, &(byte), &(byte) + 1)
#define YYMX_RETURN_BYTE(self, byte) yymx_return_byte(self, byte)
#else
#define YYMX_PASS_TOKEN(self, from, to, newlines) (void) 0
#define YYMX_KEEP_POSITION_OF(self, length) (void) 0
#define YYMX_PASS_BYTE(self, byte) (void) 0
#define YYMX_RETURN_BYTE(self, byte) (void) 0
#endif

#if YYMX_OPTION_DEBUG
#define YYMX_TRACE_MATCH(self, rule) yymx_trace_match(self, rule)
static void yymx_trace_match(void *yymx_self, int yymx_rule);
#else
#define YYMX_TRACE_MATCH(self, rule) (void) 0
#endif

/* The whole match, with its trailing context, before an action can change it. */
#if YYMX_RULES_REJECT
#define YYMX_SAVE_MATCH(self, from, to, copies) yymx_save_match(self, from, to, copies)
#else
#define YYMX_SAVE_MATCH(self, from, to, copies) (void) 0
#endif

/* The end of the token within a match, however long its trailing context is. */
#if YYMX_RULES_SEARCH
#define YYMX_FIND_TOKEN_END(self, rule, from, length) yymx_find_token_end(self, rule, from, length)
#else
#define YYMX_FIND_TOKEN_END(self, rule, from, length) yymx_token_end(rule, from, (from) + (length))
#endif
