#define SAMPLE_GLR //~
#undef SAMPLE_PUSH //~
#define SAMPLE_PUSH 0 //~
#include "../messages.c" //~
//~ How a GLR parser in C keeps values. The drivers after this one serve the C++ class too, for which
//~ class.cc defines these same macros.
/* Gives an array of which Used items count a new Room, or else returns 0. */
#define YYMX_GROW(Type, Array, Used, Room) \
    do { \
        Type *yynew = YY_CAST(Type *, YYMALLOC(YY_CAST(YYSIZE_T, Room) * sizeof(Type))); \
        int yyitem; \
        if (!yynew) \
            return 0; \
        for (yyitem = 0; yyitem < (Used); ++yyitem) \
            yynew[yyitem] = (Array)[yyitem]; \
        YYMX_RELEASE(Array); \
        (Array) = yynew; \
    } while (0)
#define YYMX_RELEASE(Array) do { if (Array) YYFREE(Array); } while (0)

typedef YYSTYPE yymx_stored;
YYMX_LOCATED(typedef YYLTYPE yymx_location;)
static yymx_stored yymx_no_value;

/* To take a value or to drop it ends its life in that place, and runs no %destructor. */
#define YYMX_TAKE(To, From) ((To) = (From))
#define YYMX_DROP(Value) ((void) 0)
#define YYMX_BLANK(Value, Kind) ((Value) = yymx_no_value)
/* What `error` and the bottom of the stack hold, and what an action finds in $$. */
#define YYMX_FILL(Value, Kind) ((Value) = yylval)
#define YYMX_START_RESULT(Rule, Length) (yyval = (Length) ? yyvsp[1 - (Length)] : yymx_no_value)

/* For what is written even while the trace is off. */
#define YYMX_WRITE(Arguments) YYFPRINTF Arguments
#define YYMX_NAME(Kind) yysymbol_name(YY_CAST(yysymbol_kind_t, Kind))
