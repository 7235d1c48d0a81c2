#include "steps.c" //~
/* Recursive descent. The numbers are positions, for messages and recovery. A function that has a
   place for `error` goes on from there if recovery has stopped in its frame. */
#define YYP_DESCEND(Call, At) \
    do { \
        YYP_ENTER(At); \
        yystatus = (Call); \
        if (YYP_RARELY(yystatus != YYP_FINISHED)) \
            goto yyunwind; \
        --yyp_self->yycalls; \
    } while (0)

//~ hole functions
static int yyp_parse_value(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    YYP_VARIABLES
    YYP_EXPECT(YYSYMBOL_NUMBER, 5);
    YYP_BEGIN_RULE(1, 1);
    YYP_END_RULE(YYSYMBOL_value, 1);
    return YYP_FINISHED;
yyunwind:
    return yystatus;
}

static int yyp_run(yyp_parser *yyp_self YYP_MORE_PARAMETERS)
{
    YYP_VARIABLES
    YYP_DESCEND(yyp_parse_value(yyp_self YYP_MORE_ARGUMENTS), 2);
    YYP_EXPECT(YYSYMBOL_YYEOF, 3);
    YYACCEPT;
yyunwind:
    return yystatus;
}
//~ end
