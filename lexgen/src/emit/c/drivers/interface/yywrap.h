//~ For the scanner and its header. The printer gives `yywrap` its prefix.
#if !HOLE(has_yywrap, SAMPLE) /* %option noyywrap */
#ifndef yywrap
#define yywrap(...) 1
#endif
#elif !defined YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C"
#endif
int yywrap(YYMX_PARAMETER);
#endif
