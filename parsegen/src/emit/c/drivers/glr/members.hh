#ifndef SAMPLE_IN_CLASS //~
#include "class.cc" //~
#else //~
//~ What the GLR engine adds to the class.

/// For the GLR engine, which is no member.
void yymx_report(const symbol_type &yyla, const void *yyplace);
void yymx_destruct(const symbol_type &yysym) const;
#if API_DEBUG
void yymx_show(const char *yytitle, const symbol_type &yysym) const { yymx_print(yytitle, yysym.kind_, yysym); }
#endif
#endif //~
