/* Splits that are very long, or have no end. Each parse must destroy every token that no action takes. */
%code top {
#include <stdio.h>
#include <stdlib.h>
static int limit, allocations_left;
static void *allocate(size_t size) { return allocations_left-- == 0 ? NULL : malloc(size); }
#define YYMAXDEPTH limit
#define YYMALLOC allocate
}
%code {
static const char *next;
static int repeats, alive;
static int yylex(void)
{
    ++alive;
    if (*next == '*')
        return repeats-- > 0 ? 'i' : (++next, *next++);
    return *next ? *next++ : 0;
}
static void yyerror(const char *message) { printf("%s: ", message); }
static int first(int one, int other) { return (void) other, one; }
}
%locations
%destructor { --alive; } 'i' 'l' 'r' 'x' 'y' 'z' 'a' 'c' 'e' 'h' YYEOF
%%
start:
  'l' one left 'x' { alive -= 2; }
| 'l' other left 'y' { alive -= 2; }
| 'l' one left 'z' { alive -= 2; }
| 'l' other left 'z' { alive -= 2; }
| 'r' one right 'x' { alive -= 2; }
| 'r' other right 'y' { alive -= 2; }
| 'a' pairs 'x' { alive -= 2; }
| 'c' one cycle { alive -= 1; }
| 'c' other 'e' 'x' { alive -= 3; }
| 'h' hidden { alive -= 1; }
;
one: %empty;
other: %empty;
left: %empty | left 'i' { --alive; };
right: %empty | 'i' right { --alive; };
pairs: 'i' { --alive; } | pairs pairs %merge <first>;
cycle: 'e' %merge <first> { --alive; } | again %merge <first>;
again: cycle;
hidden: one hidden 'x' | 'e';
%%
static int parse(const char *input, int count)
{
    next = input;
    repeats = count;
    alive = 0;
    return yyparse();
}

static void show(const char *input, int count, int most)
{
    int status;
    printf("%s with %d, limit %d: ", input, count, limit = most);
    allocations_left = -1;
    status = parse(input, count);
    printf("status %d, %d alive\n", status, alive);
}

int main(void)
{
    int failing, status = 2;
    show("l*x", 100000, 1000000);
    show("r*y", 100000, 1000000);
    show("l*z", 100000, 1000000);
    show("l*e", 100000, 1000000);
    show("l*x", 100000, 10000);
    show("r*x", 100000, 10000);
    show("a*x", 40, 10000);
    show("ce", 0, 10000);
    show("he", 0, 10000);
    /* Each allocation fails in its turn. */
    for (failing = 0; status == 2; ++failing) {
        allocations_left = failing;
        status = parse("r*x", 300);
        printf("status %d, %d alive\n", status, alive);
    }
    return 0;
}
