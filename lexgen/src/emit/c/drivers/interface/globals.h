//~ A scanner with global variables, after the user's definitions, which may size or declare these.
#if YYMX_OPTION_ARRAY
char yytext[YYLMAX];
#endif

#if defined YYMX_DECLARES_LOCATION && !YYMX_OPTION_BISON_LOCATIONS
static YYLTYPE yylloc;
#endif

/* In C, stdin is no constant, so it cannot stand in the definition of yyin. */
#if YYMX_OPTION_STDINIT && defined __GNUC__
__attribute__((__constructor__)) static void yymx_open_streams_early(void)
{
    YYMX_OPEN_STREAMS();
}
#endif
