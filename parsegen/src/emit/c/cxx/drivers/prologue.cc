//~ The top of a parser: the user's code around the header, and the macros of every engine.
//~ hole code_top
//~ end
//~ hole renames
//~ end
//~ hole early_prologue
//~ end

//~ hole header
#include "class.hh"
//~ end
//~ hole globals
//~ end

//~ hole late_prologue
//~ end
//~ hole code
//~ end

#ifndef YY_EXCEPTIONS
# if (defined __GNUC__ && !defined __EXCEPTIONS) || (defined _MSC_VER && !defined _CPPUNWIND)
#  define YY_EXCEPTIONS 0
# else
#  define YY_EXCEPTIONS 1
# endif
#endif
//~ hole most_depth

// Only the memory limits the stacks of a class.
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 0x3FFFFFFF
#endif
//~ end

//~ hole shared_macros
#include "../../drivers/settings.c"
//~ end

// The code in their argument is compiled only if the values are variants, or only if they are not.
#if SAMPLE_VARIANTS //~
#define YYMX_WITH_VARIANTS(Code) HOLE(variant_code, Code)
#define YYMX_WITHOUT_VARIANTS(Code) HOLE(other_code, )
#else //~
#define YYMX_WITH_VARIANTS(Code) //~
#define YYMX_WITHOUT_VARIANTS(Code) Code //~
#endif //~
//~ hole located

#ifndef YYRHSLOC
# define YYRHSLOC(Right, K) ((Right)[K].location)
#endif

// A rule reaches from its first symbol to its last. An empty one lies where the symbol before it ends.
#ifdef YYLLOC_DEFAULT
# define YYMX_OWN_LOCATION_RULE 1
#else
# define YYMX_OWN_LOCATION_RULE HOLE(own_location_type, 1)
# define YYLLOC_DEFAULT(Left, Right, N) \
    do { \
        if (N) \
            (Left).begin = YYRHSLOC(Right, 1).begin; \
        else \
            (Left).begin = YYRHSLOC(Right, 0).end; \
        (Left).end = YYRHSLOC(Right, N).end; \
    } while (0)
#endif
//~ end
//~ hole translates

#ifndef N_
# define N_(Message) Message
#endif
//~ end

#if API_DEBUG
# include <cstdio>
# define YYMX_TRACING YYMX_RARELY(yydebug_)
# define YYMX_TRACE_SYMBOL(Title, Kind, Slot) \
    do { \
        if (YYMX_TRACING) \
            yymx_print(Title, YY_CAST(int, Kind), Slot); \
    } while (0)
#else
# define YYMX_TRACING false
# define YYMX_TRACE_SYMBOL(Title, Kind, Slot) ((void) 0)
#endif
#define YYCDEBUG if (YYMX_TRACING) *yycdebug_
