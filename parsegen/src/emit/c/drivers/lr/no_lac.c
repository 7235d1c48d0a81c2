/* A token is expected if the state on top has an action for it by name. */
static int yyp_expects(yyp_place yytop, int yykind)
{
    return YYP_HAS_ACTION(*yytop, yykind) && YYP_ACTION(*yytop, yykind) != 0;
}

#define YYP_LAC_VARIABLE
#define YYP_LAC_CHECK() ((void) 0)
#define YYP_LAC_FORGET(Cause) ((void) 0)
