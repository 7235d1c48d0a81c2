/* The calculator, parsed top-down.

   An LL(1) grammar cannot say `sum: sum '-' term`. It says `sum: term terms`, and `terms` finds the
   sum so far in $0, the symbol before it. Each round subtracts before it recurses, so 8-3-2 is
   still (8-3)-2. */

%code requires {
struct variable {
    struct variable *next;
    int is_set;
    double value;
    char name[];
};
}

%code {
#include <math.h>
#include <stdio.h>

#define PI 3.14159265358979323846
#define REQUIRE(condition, message) do { if (!(condition)) { yyerror(message); YYERROR; } } while (0)

int yylex(void);
static void yyerror(const char *message);
static double sine(double degrees);
}

%define lr.type ll1
%define api.token.prefix {TOKEN_}
%define parse.error detailed
%locations

%union {
    double number;
    struct variable *variable;
}

%token <number> NUMBER "number"
%token <variable> NAME "name"
%token SIN "sin" COS "cos" EXP "exp" LN "ln" PI "pi" HELP "help" QUIT "quit" EOL "end of line"
%nterm <number> sum terms term factors factor nameless power primary value

%%

lines    : %empty
         | line lines
         ;

/* An assignment and a sum may both begin with a name, so that beginning is factored out. */
line     : EOL
         | NAME named
         | nameless factors terms EOL           { printf("%.15g\n", $terms + 0); }
         | HELP EOL                             { puts("+ - * / % ^ ( ) sin cos exp ln pi = quit"); }
         | QUIT EOL                             { YYACCEPT; }
         | error EOL                            { yyerrok; }
         ;
named    : '=' sum EOL                          { $<variable>0->value = $sum; $<variable>0->is_set = 1; }
         | value power factors terms EOL        { printf("%.15g\n", $terms + 0); }
         ;

sum      : term terms                           { $$ = $2; } ;
terms    : '+' term <number>{ $$ = $<number>0 + $2; } terms { $$ = $4; }
         | '-' term <number>{ $$ = $<number>0 - $2; } terms { $$ = $4; }
         | %empty                               { $$ = $<number>0; }
         ;

term     : factor factors                       { $$ = $2; } ;
factors  : '*' factor <number>{ $$ = $<number>0 * $2; } factors { $$ = $4; }
         | '/' factor <number>{ REQUIRE($2 != 0, "division by zero"); $$ = $<number>0 / $2; }
           factors                              { $$ = $4; }
         | '%' factor <number>{ REQUIRE($2 != 0, "division by zero"); $$ = fmod($<number>0, $2); }
           factors                              { $$ = $4; }
         | %empty                               { $$ = $<number>0; }
         ;

factor   : nameless
         | NAME value power                     { $$ = $power; }
         ;
nameless : '-' factor                           { $$ = -$2; }
         | '+' factor                           { $$ = $2; }
         | primary power                        { $$ = $power; }
         ;

/* This one computes after it recurses, so 2^3^2 groups to the right. */
power    : '^' factor                           { $$ = pow($<number>0, $2);
                                                  REQUIRE(isfinite($$), "this power has no value"); }
         | %empty                               { $$ = $<number>0; }
         ;

/* The value of the name before it. */
value    : %empty                               { REQUIRE($<variable>0->is_set, "unknown variable");
                                                  $$ = $<variable>0->value; }
         ;

primary  : NUMBER
         | PI                                   { $$ = PI; }
         | '(' sum ')'                          { $$ = $sum; }
         | SIN '(' sum ')'                      { $$ = sine($sum); }
         | COS '(' sum ')'                      { $$ = sine(90 - $sum); }
         | EXP '(' sum ')'                      { $$ = exp($sum); }
         | LN '(' sum ')'                       { REQUIRE($sum > 0, "ln needs a positive number");
                                                  $$ = log($sum); }
         ;

%%

/* The angle is folded first, so that the multiples of 180 degrees give exactly 0. */
static double sine(double degrees)
{
    double angle = remainder(degrees, 360);
    if (fabs(angle) > 90)
        angle = copysign(180, angle) - angle;
    return sin(angle * PI / 180);
}

static void yyerror(const char *message)
{
    fflush(stdout);
    fprintf(stderr, "line %d: %s\n", yylloc.first_line, message);
}

int main(void)
{
    return yyparse() != 0 || yynerrs > 0;
}
