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

HOLE(prototypes)
HOLE(functions)
