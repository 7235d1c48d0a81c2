//~ In C, `stdin` is no constant, so it cannot stand in the definition of `yyin`.
#ifdef __GNUC__
__attribute__((__constructor__)) static void yy_open_early(void) { YY_OPEN_STREAMS(); }
#endif
