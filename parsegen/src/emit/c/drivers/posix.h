#if !defined HOLE(name_prefix)error && !defined HOLE(PREFIX)ERROR_IS_DECLARED
void HOLE(name_prefix)error(HOLE(error_parameters));
#endif
#if !defined HOLE(name_prefix)lex && !defined HOLE(PREFIX)LEX_IS_DECLARED
int HOLE(name_prefix)lex(HOLE(lex_parameters));
#endif
