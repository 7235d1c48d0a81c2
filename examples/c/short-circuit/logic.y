/* Evaluates the logic in each argument, and counts the operands that it needed. An or whose left
   side is true gives 2, so that the short cut shows. */

%code {
#include <stdio.h>

static const char *next;
static int evaluated;

static int yylex(void)
{
    return *next ? (unsigned char) *next++ : YYEOF;
}

static void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}
}

%%

line: always or             { printf("%d, operands evaluated: %d\n", $or, evaluated); } ;

/* Below every `or`, `and` and `not` lies a marker that tells whether its value is still needed. */
or
    : and
    | or '|' if_false and   { $$ = $1 ? 2 : $and; }
    ;
and
    : not
    | and '&' if_true not   { $$ = $1 ? $not : 0; }
    ;
not
    : '0'                   { $$ = 0; evaluated += $0; }
    | '1'                   { $$ = 1; evaluated += $0; }
    | '!' same not          { $$ = !$3; }
    | '(' same or ')'       { $$ = $or; }
    ;

/* Here `$0` is an operator, `$-1` its left side, and `$-2` the marker below that. */
if_false: %empty            { $$ = $-2 && !$-1; } ;
if_true: %empty             { $$ = $-2 && $-1; } ;

/* And here `$-1` is the marker below the `!` or the `(`. */
same: %empty                { $$ = $-1; } ;
always: %empty              { $$ = 1; } ;

%%

int main(int count, char **arguments)
{
    int status = 0;
    for (int i = 1; i < count; i++) {
        next = arguments[i];
        evaluated = 0;
        printf("%s is ", next);
        status |= yyparse();
    }
    return status;
}
