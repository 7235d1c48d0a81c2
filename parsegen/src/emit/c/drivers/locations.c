#include "settings.c" //~
#ifndef YYRHSLOC
# define YYRHSLOC(Right, K) ((Right)[K])
#endif

/* A rule reaches from its first symbol to its last. An empty one lies where the symbol before it
   ends. */
#ifdef YYLLOC_DEFAULT
# define YYMX_OWN_LOCATION_RULE 1
#else
# define YYMX_OWN_LOCATION_RULE 0
# define YYLLOC_DEFAULT(Left, Right, N) \
    do { \
        (Left).first_line = (N) ? YYRHSLOC(Right, 1).first_line : YYRHSLOC(Right, 0).last_line; \
        (Left).first_column = \
            (N) ? YYRHSLOC(Right, 1).first_column : YYRHSLOC(Right, 0).last_column; \
        (Left).last_line = YYRHSLOC(Right, N).last_line; \
        (Left).last_column = YYRHSLOC(Right, N).last_column; \
    } while (0)
#endif

#if defined API_LTYPE_IS_TRIVIAL && API_LTYPE_IS_TRIVIAL
# define YYMX_PLAIN_LOCATIONS 1
# define YYMX_AT_FIRST_COLUMN = {1, 1, 1, 1}
#else
# define YYMX_PLAIN_LOCATIONS 0
# define YYMX_AT_FIRST_COLUMN
#endif

#if API_DEBUG && !defined YYLOCATION_PRINT
# if defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT(File, *(Location))
# elif YYMX_PLAIN_LOCATIONS
#  define YYLOCATION_PRINT yy_location_print_
#  define YY_LOCATION_PRINT(File, Location) yy_location_print_(File, &(Location))
#  ifndef YYFPRINTF
#   include <stdio.h>
#   define YYFPRINTF fprintf
#  endif

/* Writes 1.2, 1.2-5 or 1.2-3.4, without the parts that are negative. Gives the length. */
YY_ATTRIBUTE_UNUSED static int yy_location_print_(FILE *yyo, YYLTYPE const *yyat)
{
    int yylast = yyat->last_column - (yyat->last_column != 0);
    int yyone_line = yyat->last_line <= yyat->first_line;
    int yylength = 0;
    if (yyat->first_line >= 0)
        yylength += YYFPRINTF(yyo, "%d", yyat->first_line);
    if (yyat->first_line >= 0 && yyat->first_column >= 0)
        yylength += YYFPRINTF(yyo, ".%d", yyat->first_column);
    if (yyat->last_line < 0)
        return yylength;
    if (!yyone_line)
        yylength += YYFPRINTF(yyo, "-%d", yyat->last_line);
    if (yylast >= 0 && (!yyone_line || yylast > yyat->first_column))
        yylength += YYFPRINTF(yyo, "%c%d", yyone_line ? '-' : '.', yylast);
    return yylength;
}
# else
#  define YYLOCATION_PRINT(File, Location) ((void) 0)
#  define YY_LOCATION_PRINT(File, Location) ((void) 0)
# endif
#endif
