//~ `%option unicode`: the default of `YY_INVALID_UTF8`.
static YY_RARE void yy_report_invalid(size_t yy_offset HOLE(and_parameter))
{
    HOLE(declare_guts)
    char yy_message[100];
    snprintf(yy_message, sizeof yy_message, HOLE(invalid_message));
    YY_FAIL(yy_message);
}
