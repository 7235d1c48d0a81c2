//~ A program may want the name `input` for itself.
#ifndef YY_NO_INPUT
#ifdef __cplusplus
static YY_UNUSED int yyinput(HOLE(parameter)) { return yy_next_byte(HOLE(scanner)); }
#else
static YY_UNUSED int input(HOLE(parameter)) { return yy_next_byte(HOLE(scanner)); }
#endif
#endif
