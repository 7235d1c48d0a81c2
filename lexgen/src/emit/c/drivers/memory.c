//~ All memory comes through `yyalloc`, `yyrealloc` and `yyfree`, which a program may replace.
void *yyalloc(yy_size_t yy_size HOLE(and_public_parameter))
{
    HOLE(use_public)
    return malloc(yy_size);
}

void *yyrealloc(void *yy_block, yy_size_t yy_size HOLE(and_public_parameter))
{
    HOLE(use_public)
    return realloc(yy_block, yy_size);
}

void yyfree(void *yy_block HOLE(and_public_parameter))
{
    HOLE(use_public)
    free(yy_block);
}

/* yy_block, which may be null, with room for yy_count items. It never gives null. */
static YY_RARE void *yy_resize(void *yy_block, size_t yy_count, size_t yy_each HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (yy_count > (size_t) -1 / 2 / yy_each)
        yy_block = NULL;
    else if (yy_block)
        yy_block = yyrealloc(yy_block, yy_count * yy_each HOLE(and_public));
    else
        yy_block = yyalloc(yy_count * yy_each HOLE(and_public));
    if (!yy_block) {
        YY_FAIL("out of dynamic memory in the scanner");
        exit(YY_EXIT_FAILURE);
    }
    return yy_block;
}

static void yy_release(void *yy_block HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (yy_block)
        yyfree(yy_block HOLE(and_public));
}

/* Frees all that the scanner holds, and leaves it as new. */
static void yy_clear(HOLE(parameter))
{
    HOLE(declare_guts)
    while (YY_G(yy_current))
        yypop_buffer_state(HOLE(scanner));
    yy_forget(HOLE(scanner));
    yy_release(YY_G(yy_buffer_stack) HOLE(and_scanner));
    yy_release(YY_G(yy_start_stack) HOLE(and_scanner));
    yy_release(YY_G(yy_trail) HOLE(and_scanner));
    yy_release(YY_G(yy_part_trail) HOLE(and_scanner));
    yy_reset(HOLE(scanner));
}

/* Leaves the scanner as new without freeing anything. */
static void yy_reset(HOLE(parameter))
{
    HOLE(declare_guts)
    YY_G(yy_memo) = NULL;
    yy_resume(NULL HOLE(and_scanner));
    YY_G(yy_buffer_stack) = NULL;
    YY_G(yy_start_stack) = NULL;
    YY_G(yy_trail) = YY_G(yy_part_trail) = NULL;
    YY_G(yy_buffer_stack_top) = YY_G(yy_buffer_stack_max) = YY_G(yy_start_stack_depth) = 0;
    YY_G(yy_trail_size) = YY_G(yy_part_trail_size) = 0;
    YY_G(yy_start_stack_ptr) = YY_G(yy_start) = YY_G(yy_init) = YY_G(yy_more_flag) = 0;
}
