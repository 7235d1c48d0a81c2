
#if !defined HOLE(PREFIX)LTYPE && !defined HOLE(PREFIX)LTYPE_IS_DECLARED
typedef struct HOLE(PREFIX)LTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
} HOLE(PREFIX)LTYPE;
# define HOLE(PREFIX)LTYPE_IS_TRIVIAL 1
# define HOLE(PREFIX)LTYPE_IS_DECLARED 1
#endif
