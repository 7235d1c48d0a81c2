//~ The stack of start conditions.
static YY_UNUSED void yy_push_state(int yy_condition HOLE(and_parameter))
{
    HOLE(declare_guts)
    YY_RESERVE(int, yy_start_stack, yy_start_stack_depth, YY_G(yy_start_stack_ptr));
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_G(yy_start);
    YY_G(yy_start) = yy_condition;
}

static YY_UNUSED void yy_pop_state(HOLE(parameter))
{
    HOLE(declare_guts)
    if (YY_G(yy_start_stack_ptr) > 0) {
        YY_G(yy_start) = YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)];
    } else {
        YY_FAIL("start-condition stack underflow");
    }
}

static YY_UNUSED int yy_top_state(HOLE(parameter))
{
    HOLE(declare_guts)
    const int yy_depth = YY_G(yy_start_stack_ptr);
    return yy_depth > 0 ? YY_G(yy_start_stack)[yy_depth - 1] : YY_G(yy_start);
}
