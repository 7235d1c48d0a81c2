//~ The file around a parsing engine. An engine supplies two pieces:
//~
//~ `tables`, which must define the type `yyp_place`, a small value that says how far the parse has
//~ come, and `static int yyp_expects(yyp_place, int kind)`, which gives 1 if that kind of token may
//~ follow there, 0 if not, or YYENOMEM;
//~
//~ `engine`, the parsing function. It may use every macro of the other drivers in this folder, and
//~ every hole of `Frame::holes`.
/* It has the interface of the parsers of this version of Bison. */
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "yacc.c"
#define YYPURE HOLE(purity)
#define YYPUSH HOLE(pushes)
#define YYPULL HOLE(pulls)

HOLE(code_top)
HOLE(renames)
HOLE(early_prologue)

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

HOLE(header)

/* The numbers by which the parser knows the symbols. */
enum yysymbol_kind_t {
    HOLE(symbol_kinds)
};
typedef enum yysymbol_kind_t yysymbol_kind_t;

HOLE(late_prologue)
HOLE(code)

HOLE(settings)

HOLE(locations)

HOLE(symbols)

HOLE(trace)

HOLE(destruction)

HOLE(tables)

HOLE(context)

HOLE(reporter)

HOLE(globals)

HOLE(engine)
HOLE(epilogue)
