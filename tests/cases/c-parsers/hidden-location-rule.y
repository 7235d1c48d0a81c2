/* A rule for locations that only a header holds still sees the rules without an action. */
%locations
%define api.location.type {int}
%code {
#include <stdio.h>
#include "hidden-location-rule.h"
static int yylex(void) { return ++yylloc < 4 ? 'n' : 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
list: %empty { printf("%d\n", @$); } | list outer { printf("%d\n", @2); } ;
outer: inner ;
inner: 'n' ;
%%
int main(void) { return yyparse(); }
