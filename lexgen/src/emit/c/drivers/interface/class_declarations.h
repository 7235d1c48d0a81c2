//~ What the header of a scanner class declares. The scanner itself has the macro already.
#if !HOLE(has_prefix, 1) /* no prefix */
#include <FlexLexer.h>
#elif !defined yyFlexLexer
#define yyFlexLexer HOLE(class, xxFlexLexer)
#include <FlexLexer.h>
#undef yyFlexLexer
#endif
