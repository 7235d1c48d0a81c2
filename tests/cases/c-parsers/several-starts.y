/* Each start symbol has its function, which gives its value, the status and the number of errors. */
%define api.value.type union
%define api.pure full
%define parse.error verbose
%locations
%parse-param {const char **text}
%lex-param {const char **text}
%code {
#include <stdio.h>
static int yylex(YYSTYPE *value, YYLTYPE *place, const char **text);
static void yyerror(YYLTYPE *place, const char **text, const char *message);
}
%token <int> DIGIT
%type <int> sum more
%type <double> half
%destructor { printf("destroyed %g\n", $$); } <double>
%start lines sum
%start half DIGIT
%%
lines: %empty | line lines;
line: sum ';' { printf("line %d\n", $1); } | error ';';
sum: DIGIT more { $$ = $1 + $2; };
more: %empty { $$ = 0; } | '+' sum { $$ = $2; };
half: '(' sum ')' { $$ = $2 / 2.0; };
%%
static int yylex(YYSTYPE *value, YYLTYPE *place, const char **text)
{
    int next = **text;
    (void) place;
    if (next)
        ++*text;
    value->DIGIT = next - '0';
    return next >= '0' && next <= '9' ? DIGIT : next;
}

static void yyerror(YYLTYPE *place, const char **text, const char *message)
{
    (void) place;
    printf("%.12s before \"%s\"\n", message, *text);
}

static void parse_half(const char *text)
{
    yyparse_half_t half = yyparse_half(&text);
    printf("half: status %d, %d errors\n", half.yystatus, half.yynerrs);
    if (half.yystatus == 0)
        printf("half: %g\n", half.yyvalue);
}

int main(void)
{
    const char *texts[] = {"1+2;3;", "1;+;2;", "4+5", "1+2+3", "8"};
    yyparse_lines_t lines;
    yyparse_sum_t sum;
    printf("yyparse: status %d\n", yyparse(&texts[0]));
    lines = yyparse_lines(&texts[1]);
    printf("lines: status %d, %d errors\n", lines.yystatus, lines.yynerrs);
    sum = yyparse_sum(&texts[2]);
    printf("sum: %d, status %d\n", sum.yyvalue, sum.yystatus);
    printf("digit: %d\n", yyparse_DIGIT(&texts[4]).yyvalue);
    parse_half("(3+4)");
    parse_half("(3+4)5");
    parse_half("1");
#if YYPUSH
    {
        yypstate *state = yypstate_new_sum();
        if (yypull_parse(state, &texts[3]) != 0)
            return 1;
        yypstate_delete(state);
    }
#endif
    return 0;
}
