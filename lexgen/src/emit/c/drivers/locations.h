//~ `%option locations` in a program that has no parser to declare the type.
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
#define YYLTYPE_IS_DECLARED 1
#define YY_LOCATION_IS_OURS 1
typedef struct YYLTYPE {
    int first_line, first_column, last_line, last_column;
} YYLTYPE;
#endif
