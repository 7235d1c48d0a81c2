/* The loop asks the caller for the next token. */
#define YYP_READ() goto yyresume
