//~ The pair of functions for one variable.
HOLE(type)yyget_HOLE(name)(HOLE(parameter))
{
    HOLE(declare_guts)
    return HOLE(variable);
}

void yyset_HOLE(name)(HOLE(type)yy_value HOLE(and_parameter))
{
    HOLE(declare_guts)
    HOLE(variable) = yy_value;
}
