#include "symbols.c" //~
//~ The user's %printer and %destructor code, and the traces. A macro that passes the user's
//~ parameters on gives its own names that cannot capture them.
/* Traces are compiled if API_DEBUG is nonzero, and written while yydebug is. */

#if API_DEBUG
# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif

int yydebug;

/* Runs the %printer of a value. */
static void yy_symbol_value_print(FILE *yyo, yysymbol_kind_t yykind, YYSTYPE const *yyvaluep
                                  HOLE(constant_location, , YYLTYPE const *yylocationp) YYMX_MORE_PARAMETERS)
{
    FILE *yyoutput = yyo;
    YY_USE(yyoutput);
    YY_USE(yyvaluep);
    YYMX_LOCATED(YY_USE(yylocationp);)
    YYMX_USE_PARAMETERS
    //~ hole pre_printer
    fputs("<", yyo);
    //~ end
    switch (YY_CAST(int, yykind)) {
    //~ hole printers
    case YYSYMBOL_NUMBER:
        { fprintf(yyo, "%d", (*yyvaluep)); }
        break;
    //~ end
    default:
        break;
    }
    //~ hole post_printer
    fputs(">", yyo);
    //~ end
}

static void yy_symbol_print(FILE *yyo, yysymbol_kind_t yykind, YYSTYPE const *yyvaluep
                            HOLE(constant_location, , YYLTYPE const *yylocationp) YYMX_MORE_PARAMETERS)
{
    YYFPRINTF(yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
    YYMX_LOCATED(YYLOCATION_PRINT(yyo, yylocationp); YYFPRINTF(yyo, ": ");)
    yy_symbol_value_print(yyo, yykind, yyvaluep HOLE(passed_location, , yylocationp) YYMX_MORE_ARGUMENTS);
    YYFPRINTF(yyo, ")");
}

# define YYMX_TRACING YYMX_RARELY(yydebug)
# define YYDPRINTF(Arguments) do { if (yydebug) YYFPRINTF Arguments; } while (0)
# define YY_SYMBOL_PRINT(YYTitle, YYKind, YYValue, YYPlace) \
    do { \
        if (YYMX_TRACING) { \
            YYFPRINTF(stderr, "%s ", YYTitle); \
            yy_symbol_print(stderr, YY_CAST(yysymbol_kind_t, YYKind), \
                            YYValue HOLE(location_argument, , YYPlace) YYMX_MORE_ARGUMENTS); \
            YYFPRINTF(stderr, "\n"); \
        } \
    } while (0)
#else
# define YYMX_TRACING 0
# define YYDPRINTF(Arguments) ((void) 0)
# define YY_SYMBOL_PRINT(Title, Kind, Value, Location) ((void) 0)
#endif

/* Runs the %destructor of a value that no action will see. The trace shows yytitle. */
static void yydestruct(const char *yytitle, yysymbol_kind_t yykind,
                       YYSTYPE *yyvaluep HOLE(location, , YYLTYPE *yylocationp) YYMX_MORE_PARAMETERS)
{
    YY_USE(yytitle);
    YY_USE(yyvaluep);
    YYMX_LOCATED(YY_USE(yylocationp);)
    YYMX_USE_PARAMETERS
    YY_SYMBOL_PRINT(yytitle ? yytitle : "Deleting", yykind, yyvaluep, yylocationp);
    switch (YY_CAST(int, yykind)) {
    //~ hole destructors
    case YYSYMBOL_NUMBER:
        { --*count; }
        break;
    //~ end
    default:
        break;
    }
}

#define YYMX_DESTRUCT(YYTitle, YYKind, YYValue, YYPlace) \
    yydestruct(YYTitle, YY_CAST(yysymbol_kind_t, YYKind), \
               YYValue HOLE(location_argument, , YYPlace) YYMX_MORE_ARGUMENTS)
