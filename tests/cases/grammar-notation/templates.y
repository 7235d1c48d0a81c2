/* With C types for tags. Templates take the types of their arguments, and mid-rule actions stay. */
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%define api.value.type union
%token <int> DIGIT
%token <double> HALF
%rule total(X) <X>
    : X
    | total(X) ',' X            { $$ = $1 + $3; }
    ;
%rule %inline doubled(X) <X>
    : X <X>{ $$ = $1; } '!'     { $$ = $1 + $2; }
    ;
%%
items: item+ ;
item : 'i' total(DIGIT) { printf("[%d]", $2); } HALF? ';'   { printf(" %d %g\n", $total, $HALF); }
     | 'h' DIGIT? { printf("[%d]", $2); } total(HALF) ';'   { printf(" %g\n", $total); }
     | 'd' 'd'? doubled(DIGIT) count ';'                    { printf("%d %d\n", $doubled, $count); }
     ;
count <int>: DIGIT? below       { $$ = $below; } ;
below <int>: '.'                { $$ = $<int>0; } ;
%%
static int yylex(void)
{
    static const char *text = "i1,2,3;i4H;hH,H,H;h7H;d3!5.;dd4!.;";
    int c = *text++;
    if (c == 'H') return yylval.HALF = 0.5, HALF;
    if (c >= '0' && c <= '9') return yylval.DIGIT = c - '0', DIGIT;
    return c;
}

int main(void) { return yyparse(); }
