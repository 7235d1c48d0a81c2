//~ awk's `maketab` reads the tokens from here: no other numeric macro may come before them.
HOLE(debug_default)
#if HOLE(PREFIX)DEBUG
extern int HOLE(name_prefix)debug;
#endif
HOLE(code_requires)

/* What the scanner returns. */
#ifndef HOLE(PREFIX)TOKENTYPE
# define HOLE(PREFIX)TOKENTYPE
enum HOLE(prefix)tokentype {
    HOLE(token_kinds)
};
typedef enum HOLE(prefix)tokentype HOLE(prefix)token_kind_t;
#endif
HOLE(token_macros)

#if !defined HOLE(PREFIX)STYPE && !defined HOLE(PREFIX)STYPE_IS_DECLARED
HOLE(value_type)
# define HOLE(PREFIX)STYPE_IS_TRIVIAL 1
# define HOLE(PREFIX)STYPE_IS_DECLARED 1
#endif
HOLE(location_type)

HOLE(declarations)
HOLE(code_provides)
