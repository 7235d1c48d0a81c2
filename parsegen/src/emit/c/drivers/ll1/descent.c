#include "steps.c" //~
/* Recursive descent. The numbers are positions, for messages and recovery. A function that has a
   place for `error` goes on from there if recovery has stopped in its frame. */
#define YYMX_DESCEND(Call, At) \
    do { \
        YYMX_ENTER_RULE(At); \
        yymx_status = (Call); \
        if (YYMX_RARELY(yymx_status != YYMX_FINISHED)) \
            goto yymx_unwind; \
        --yymx_self->yycalls; \
    } while (0)

//~ hole functions
static int yymx_parse_value(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    YYMX_VARIABLES
    YYMX_EXPECT(YYSYMBOL_NUMBER, 5);
    YYMX_BEGIN_RULE(1, 1);
    YYMX_END_RULE(YYSYMBOL_value, 1);
    return YYMX_FINISHED;
yymx_unwind:
    return yymx_status;
}

static int yymx_run(yymx_parser *yymx_self YYMX_MORE_PARAMETERS)
{
    YYMX_VARIABLES
    YYMX_DESCEND(yymx_parse_value(yymx_self YYMX_MORE_ARGUMENTS), 2);
    YYMX_EXPECT(YYSYMBOL_YYEOF, 3);
    YYACCEPT;
yymx_unwind:
    return yymx_status;
}
//~ end
