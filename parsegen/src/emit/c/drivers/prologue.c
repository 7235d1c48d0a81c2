#include "sample.h" //~
//~ The top of a parser: the user's code, around the header and the kinds of symbols.
/* It has the interface of the parsers of this version of Bison. */
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME HOLE(skeleton, "yacc.c")
#define YYPURE HOLE(purity, SAMPLE_PURITY)
#define YYPUSH HOLE(pushes, SAMPLE_PUSH)
#define YYPULL HOLE(pulls, 1)

//~ hole code_top
//~ end
//~ hole renames
//~ end
//~ hole early_prologue
//~ end

#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(Type, Value) static_cast<Type>(Value)
#  define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type>(Value)
# else
#  define YY_CAST(Type, Value) ((Type) (Value))
#  define YY_REINTERPRET_CAST(Type, Value) ((Type) (Value))
# endif
#endif
#ifndef YY_NULLPTR
# if !defined __cplusplus
#  define YY_NULLPTR ((void *) 0)
# elif __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR 0
# endif
#endif

//~ hole header
#include "header.h"
//~ end

//~ hole type_renames
//~ end
/* The numbers by which the parser knows the symbols. */
enum yysymbol_kind_t {
    //~ hole symbol_kinds
    YYSYMBOL_YYEMPTY = -2,
    YYSYMBOL_YYEOF = 0,
    YYSYMBOL_YYerror = 1,
    YYSYMBOL_YYUNDEF = 2,
    YYSYMBOL_NUMBER = 3,
    YYSYMBOL_YYACCEPT = 4,
    YYSYMBOL_value = 5
    //~ end
};
typedef enum yysymbol_kind_t yysymbol_kind_t;

//~ hole late_prologue
//~ end
//~ hole code
//~ end
