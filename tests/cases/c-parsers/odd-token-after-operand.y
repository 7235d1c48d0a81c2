/* With so many operators, direct code reads the token after an operand before it knows the state.
   `E` is YYEMPTY, `N` is negative, `U` is unknown, `X` is YYerror, and `T` turns the trace on. */
%code {
#include <stdio.h>
#define YYFPRINTF(Stream, ...) printf(__VA_ARGS__)
static const char *next;
static int yylex(void);
static void yyerror(const char *message) { printf("(%s)", message); }
}
%define parse.trace
%right 'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r' 's' 't'
%%
all: x { printf("= %d", $1); } | error { printf("recovered"); } ;
x: '1' { $$ = 1; }
 | x 'a' x { $$ += $3; } | x 'b' x { $$ -= $3; } | x 'c' x | x 'd' x | x 'e' x | x 'f' x | x 'g' x
 | x 'h' x | x 'i' x | x 'j' x | x 'k' x | x 'l' x | x 'm' x | x 'n' x | x 'o' x | x 'p' x
 | x 'q' x | x 'r' x | x 's' x | x 't' x ;
%%
static int yylex(void)
{
    int letter = *next ? *next++ : 0;
    printf("<%c ", letter ? letter : '$');
    switch (letter) {
    case 'E': return YYEMPTY;
    case 'N': return -7;
    case 'U': return 9999;
    case 'X': return YYerror;
    case 'T': yydebug = 1; return 0;
    default: return letter;
    }
}

int main(void)
{
    static const char *const inputs[] = {"1a1a1b1", "1a1Ea1", "1a1Na1", "1a1U", "1a1X", "1a1T"};
    for (int index = 0; index < 6; ++index) {
        next = inputs[index];
        printf(" -> %d\n", yyparse());
    }
    return 0;
}
