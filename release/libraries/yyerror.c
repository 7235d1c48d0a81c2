/* The `yyerror` of liby, as POSIX describes it. */

#include <stdio.h>

int yyerror(const char *message)
{
    return fprintf(stderr, "%s\n", message);
}
