//~ `%option stack`.
static YYMX_MAYBE_UNUSED void yy_push_state(int yymx_condition YYMX_AND_PARAMETER)
{
    yymx_push_condition(YYMX_SCANNER, yymx_condition);
}

static YYMX_MAYBE_UNUSED void yy_pop_state(YYMX_PARAMETER)
{
    yymx_pop_condition(YYMX_SCANNER);
}

static YYMX_MAYBE_UNUSED int yy_top_state(YYMX_PARAMETER)
{
    return yymx_top_condition(YYMX_SCANNER);
}
