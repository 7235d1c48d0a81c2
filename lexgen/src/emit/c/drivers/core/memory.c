//~ All memory comes through `yyalloc`, `yyrealloc` and `yyfree`, which a program may replace.
/* yymx_block, which may be null, with room for yymx_count items. It never gives null. */
static YYMX_OUT_OF_LINE void *yymx_resize_block(void *yymx_self, void *yymx_block,
                                                size_t yymx_count, size_t yymx_item_size)
{
    YYMX_ENTER;
    if (yymx_count > (size_t) -1 / 2 / yymx_item_size)
        yymx_block = NULL;
    else if (yymx_block)
        yymx_block = yyrealloc(yymx_block, yymx_count * yymx_item_size YYMX_AND_ARGUMENT);
    else
        yymx_block = yyalloc(yymx_count * yymx_item_size YYMX_AND_ARGUMENT);
    if (!yymx_block) {
        YYMX_FATAL("out of dynamic memory in the scanner");
        exit(YY_EXIT_FAILURE);
    }
    return yymx_block;
}

static void yymx_free_block(void *yymx_self, void *yymx_block)
{
    YYMX_ENTER;
    if (yymx_block)
        yyfree(yymx_block YYMX_AND_ARGUMENT);
}

/* Makes sure that one of the scanner's arrays has an item at an index. */
#define YYMX_MAKE_ROOM(type, array, size, index) \
    do { \
        if (YYMX_SELDOM((size_t) (index) >= YYMX_VAR(size))) { \
            const size_t yymx_wanted = 2 * (size_t) (index) + 16; \
            YYMX_VAR(array) = \
                (type *) yymx_resize_block(yymx_self, YYMX_VAR(array), yymx_wanted, sizeof (type)); \
            YYMX_VAR(size) = yymx_wanted; \
        } \
    } while (0)
