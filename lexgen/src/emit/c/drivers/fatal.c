//~ Programs catch this by defining `fprintf` as a macro of three arguments.
static YY_UNUSED yynoreturn void yy_fatal_error(const char *yy_message HOLE(and_parameter))
{
    HOLE(declare_guts)
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}
