#include "sample.h" //~
//~ What the parser shares with the scanner and its callers. awk's `maketab` reads the tokens from
//~ here: no other numeric macro may come before them.
//~ hole follows_yydebug
#if !defined API_DEBUG && defined YYDEBUG
# if YYDEBUG
#  define API_DEBUG 1
# else
#  define API_DEBUG 0
# endif
#endif
//~ end
#ifndef API_DEBUG
# define API_DEBUG HOLE(traces, 1)
#endif
#if API_DEBUG
extern int extern_debug;
#endif
//~ hole code_requires
//~ end

/* What the scanner returns. */
#ifndef API_TOKENTYPE
# define API_TOKENTYPE
enum api_tokentype {
    //~ hole token_kinds
    API_EOF = 0,
    NUMBER = 3
    //~ end
};
typedef enum api_tokentype api_token_kind_t;
#endif
//~ hole token_macros
//~ end

#if !defined API_STYPE && !defined API_STYPE_IS_DECLARED
//~ hole value_type
typedef int API_STYPE;
//~ end
# define API_STYPE_IS_TRIVIAL 1
# define API_STYPE_IS_DECLARED 1
#endif
//~ hole location_type

#if !defined API_LTYPE && !defined API_LTYPE_IS_DECLARED
typedef struct API_LTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
} API_LTYPE;
# define API_LTYPE_IS_TRIVIAL 1
# define API_LTYPE_IS_DECLARED 1
#endif
//~ end

//~ hole posix_declarations
#if !defined extern_error && !defined API_ERROR_IS_DECLARED
void extern_error(HOLE(error_parameters, const char *));
#endif
#if !defined extern_lex && !defined API_LEX_IS_DECLARED
int extern_lex(HOLE(lex_parameters, void));
#endif
//~ end
//~ hole push_declarations
#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct extern_pstate extern_pstate;

extern_pstate *extern_pstate_new(void);
void extern_pstate_delete(extern_pstate *);
//~ end
//~ hole declarations
int yyparse(int *count);
//~ end
//~ hole code_provides
//~ end
