#include "values.c" //~
//~ Where a parser of either method keeps its lookahead and its stacks.
#if YYPURE
/* What the lookahead is before the first token. */
static YYSTYPE yymx_blank_value;
YYMX_LOCATED(static YYLTYPE yymx_first_location YYMX_AT_FIRST_COLUMN;)

# define YYMX_LOOKAHEAD_VARIABLES \
    int yychar; \
    YYSTYPE yylval = yymx_blank_value; \
    YYMX_LOCATED(YYLTYPE yylloc = yymx_first_location;)
# define YYMX_PUSHED_VARIABLES
#else
/* The lookahead, and the number of syntax errors. */
int yychar;
YYSTYPE yylval;
YYMX_LOCATED(YYLTYPE yylloc YYMX_AT_FIRST_COLUMN;)
int yynerrs;

# define YYMX_LOOKAHEAD_VARIABLES
/* In place of the arguments that a pure push parser has. */
# define YYMX_PUSHED_VARIABLES \
    const int yypushed_char = yychar; \
    YYSTYPE yymx_given_val = yylval; \
    YYSTYPE *yypushed_val = &yymx_given_val; \
    YYMX_LOCATED(YYLTYPE yymx_given_loc = yylloc; YYLTYPE *yypushed_loc = &yymx_given_loc;)
#endif

//~ hole goal
/* Which start symbol to parse, and what comes of it. */
typedef struct {
    int yyselector;   /* The token that comes before the input. */
    YYSTYPE *yyvalue; /* Where the start symbol's value goes. Without a place it is destroyed. */
    int yyerrors;
} yymx_goal;
#define YYMX_FIRST_SELECTOR HOLE(first_selector, NUMBER)

//~ end
/* The stacks start in arrays of YYINITDEPTH slots and move to the heap when those are full. C++
   objects move only if the grammar declares them trivial. */
#if !defined __cplusplus \
    || (defined API_STYPE_IS_TRIVIAL && API_STYPE_IS_TRIVIAL YYMX_LOCATED(&& YYMX_PLAIN_LOCATIONS))
# define YYMX_STACKS_CAN_MOVE 1
#else
# define YYMX_STACKS_CAN_MOVE 0
#endif

#define YYMX_USED(Stack) ((yydepth + 1) * YY_CAST(YYPTRDIFF_T, sizeof *(Stack)))
#define YYMX_ALIGN(Offset, Unit) (((Offset) + (Unit) - 1) / (Unit) * (Unit))
#define YYMX_MOVE(Type, Stack, Address) \
    do { \
        Type *yyto = YY_CAST(Type *, YY_CAST(void *, Address)); \
        YYPTRDIFF_T yyslot; \
        for (yyslot = 0; yyslot <= yydepth; ++yyslot) \
            yyto[yyslot] = (Stack)[yyslot]; \
        (Stack) = yyto; \
    } while (0)
