/* The stacks start in arrays of YYINITDEPTH slots and move to the heap when those are full. C++
   objects move only if the grammar declares them trivial. */
#if !defined __cplusplus \
    || (defined HOLE(PREFIX)STYPE_IS_TRIVIAL && HOLE(PREFIX)STYPE_IS_TRIVIAL YYP_LOCATED(&& YYP_PLAIN_LOCATIONS))
# define YYP_STACKS_CAN_MOVE 1
#else
# define YYP_STACKS_CAN_MOVE 0
#endif

#define YYP_USED(Stack) ((yydepth + 1) * YY_CAST(YYPTRDIFF_T, sizeof *(Stack)))
#define YYP_ALIGN(Offset, Unit) (((Offset) + (Unit) - 1) / (Unit) * (Unit))
#define YYP_MOVE(Type, Stack, Address) \
    do { \
        Type *yyto = YY_CAST(Type *, YY_CAST(void *, Address)); \
        YYPTRDIFF_T yyslot; \
        for (yyslot = 0; yyslot <= yydepth; ++yyslot) \
            yyto[yyslot] = (Stack)[yyslot]; \
        (Stack) = yyto; \
    } while (0)
