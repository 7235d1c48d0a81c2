/* yyoverflow takes over the growth of the stacks. */
%locations
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define YYINITDEPTH 4
static void *grown(const void *stack, long used, long unit, long slots)
{
    static double arena[4000], *free_space = arena;
    void *copy = memcpy(free_space, stack, used);
    free_space += slots * unit / sizeof *arena + 1;
    return copy;
}
#define yyoverflow(Message, States, StatesUsed, Values, ValuesUsed, Places, PlacesUsed, Slots) \
    do { \
        printf("%s at %d\n", Message, (int) ((ValuesUsed) / sizeof **(Values))); \
        *(Slots) += *(Slots) < 16 ? *(Slots) : 0; \
        *(States) = grown(*(States), StatesUsed, sizeof **(States), *(Slots)); \
        *(Values) = grown(*(Values), ValuesUsed, sizeof **(Values), *(Slots)); \
        *(Places) = grown(*(Places), PlacesUsed, sizeof **(Places), *(Slots)); \
    } while (0)
static int left;
static int yylex(void) { yylloc.last_line = yylval = left; return left-- ? 'n' : 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
all: list { printf("sum %d to line %d\n", $1, @1.last_line); } ;
list: 'n' | item list { $$ = $1 + $2; } ;
item: 'n' { $$ = 2 * $1; } ;
%%
int main(void)
{
    left = 10;
    printf("%d\n", yyparse());
    left = 20;
    printf("%d\n", yyparse());
    return 0;
}
