/* Traces are compiled if HOLE(PREFIX)DEBUG is nonzero, and written while yydebug is. */

#if HOLE(PREFIX)DEBUG
# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif

int yydebug;

static void yy_symbol_print(FILE *yyo, yysymbol_kind_t yykind,
                            YYSTYPE const *yyvaluep HOLE(constant_symbol_parameters))
{
    FILE *yyoutput = yyo;
    YY_USE(yyoutput);
    YY_USE(yyvaluep);
    HOLE(use_symbol_parameters)
    YYFPRINTF(yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
    YYP_LOCATED(YYLOCATION_PRINT(yyo, yylocationp); YYFPRINTF(yyo, ": ");)
    switch (YY_CAST(int, yykind)) {
    HOLE(printers)
    default:
        break;
    }
    YYFPRINTF(yyo, ")");
}

# define YYP_TRACING YYP_RARELY(yydebug)
# define YYDPRINTF(Arguments) do { if (yydebug) YYFPRINTF Arguments; } while (0)
# define YY_SYMBOL_PRINT(YYTitle, YYKind, YYValue, YYPlace) \
    do { \
        if (YYP_TRACING) { \
            YYFPRINTF(stderr, "%s ", YYTitle); \
            yy_symbol_print(stderr, YY_CAST(yysymbol_kind_t, YYKind), \
                            YYValue HOLE(symbol_arguments)); \
            YYFPRINTF(stderr, "\n"); \
        } \
    } while (0)
#else
# define YYP_TRACING 0
# define YYDPRINTF(Arguments) ((void) 0)
# define YY_SYMBOL_PRINT(Title, Kind, Value, Location) ((void) 0)
#endif
