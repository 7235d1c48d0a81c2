#define SAMPLE_GLR //~
#undef SAMPLE_PUSH //~
#define SAMPLE_PUSH 0 //~
#include "../messages.c" //~
//~ How a GLR parser in C keeps values. The drivers after this one touch them only through what is
//~ defined here and in steps.c, so that they serve the C++ class as well.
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

/* A store is an array of cells, each with room for a value and a location. */
typedef struct {
    YYSTYPE *yyvalues;
    YYMX_LOCATED(YYLTYPE *yylocations;)
} yymx_store;

#define YYMX_VALUE(Store, Cell) ((Store).yyvalues[Cell])
#define YYMX_LOCATION(Store, Cell) ((Store).yylocations[Cell])
/* For YYLLOC_DEFAULT: the cells above this one. */
#define YYMX_RIGHT_SIDE(Store, Cell) ((Store).yylocations + (Cell))

/* Like YYMX_GROW. Kind gives the symbol in the cell yycell. */
#define YYMX_GROW_STORE(Store, Used, Room, Kind) \
    do { \
        YYMX_GROW(YYSTYPE, (Store).yyvalues, Used, Room); \
        YYMX_LOCATED(YYMX_GROW(YYLTYPE, (Store).yylocations, Used, Room);) \
    } while (0)

static void yymx_release_store(yymx_store *yystore)
{
    YYMX_RELEASE(yystore->yyvalues);
    YYMX_LOCATED(YYMX_RELEASE(yystore->yylocations);)
}

static YYSTYPE yymx_no_value;

/* A cell is vacant, or holds a symbol of some Kind. These fill a vacant one. To move a symbol out of
   a cell or to drop it leaves the cell vacant, and runs no %destructor. */
#define YYMX_COPY_CELL(Kind, To, ToCell, From, FromCell) \
    do { \
        YYMX_VALUE(To, ToCell) = YYMX_VALUE(From, FromCell); \
        YYMX_LOCATED(YYMX_LOCATION(To, ToCell) = YYMX_LOCATION(From, FromCell);) \
    } while (0)
#define YYMX_MOVE_CELL YYMX_COPY_CELL
#define YYMX_BLANK_CELL(Kind, Store, Cell) (YYMX_VALUE(Store, Cell) = yymx_no_value)
#define YYMX_DROP_CELL(Kind, Store, Cell) ((void) 0)

#define YYMX_TRACE_CELL(YYTitle, YYKind, YYStore, YYCell) \
    YY_SYMBOL_PRINT(YYTitle, YYKind, &YYMX_VALUE(YYStore, YYCell), &YYMX_LOCATION(YYStore, YYCell))
/* Runs the %destructor, and leaves the cell vacant. */
#define YYMX_DISCARD_CELL(YYTitle, YYKind, YYStore, YYCell) \
    YYMX_DESTRUCT(YYTitle, YYKind, &YYMX_VALUE(YYStore, YYCell), &YYMX_LOCATION(YYStore, YYCell))

/* For what is written even while the trace is off. */
#define YYMX_WRITE(Arguments) YYFPRINTF Arguments
#define YYMX_NAME(Kind) yysymbol_name(YY_CAST(yysymbol_kind_t, Kind))
