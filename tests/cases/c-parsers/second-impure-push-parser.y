/* While an impure push parser exists, yyparse fails, and without a message. */
%define api.push-pull both
%code {
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
s: %empty;
%%
int main(void)
{
    yypstate *other = yypstate_new();
    printf("%d\n", yyparse());
    yypstate_delete(other);
    printf("%d\n", yyparse());
    return 0;
}
