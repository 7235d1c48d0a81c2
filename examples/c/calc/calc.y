/* One line of the calculator. The rules for `expr` are ambiguous; the precedence declarations
   settle them, from the loosest operator to the tightest. */

%code {
#include <math.h>

#include "calc.h"

#define PI 3.14159265358979323846

#define REQUIRE(condition, place, message) \
    do { \
        if (!(condition)) { \
            yyerror(&(place), message); \
            YYERROR; \
        } \
    } while (0)

/* The angle is folded first, so that the multiples of 180 degrees give exactly 0. */
static double sine(double degrees)
{
    double angle = remainder(degrees, 360);
    if (fabs(angle) > 90)
        angle = copysign(180, angle) - angle;
    return sin(angle * PI / 180);
}
}

%define api.pure full
%define api.value.type union
%define api.token.prefix {TOKEN_}
%define parse.error detailed
%define parse.lac full
%locations

%token END 0 "end of line"
%token <double> NUMBER "number"
%token <struct variable *> NAME "name"
%token SIN "sin" COS "cos" EXP "exp" LN "ln" PI "pi" HELP "help" QUIT "quit"
%nterm <double> expr

%left '+' '-'
%left '*' '/' '%'
%precedence SIGN
%right '^'

%%

/* Each alternative names END, so that it acts only once the whole line is known to be right. */
line : %empty
     | expr END           { show($expr); YYACCEPT; }
     | NAME '=' expr END  { $NAME->value = $expr; $NAME->is_set = 1; YYACCEPT; }
     | HELP END           { show_help(); YYACCEPT; }
     | QUIT END           { has_quit = 1; YYACCEPT; }
     ;

expr : NUMBER
     | PI                 { $$ = PI; }
     | NAME               { REQUIRE($1->is_set, @1, "this variable has no value"); $$ = $1->value; }
     | expr '+' expr      { $$ = $1 + $3; }
     | expr '-' expr      { $$ = $1 - $3; }
     | expr '*' expr      { $$ = $1 * $3; }
     | expr '/' expr      { REQUIRE($3 != 0, @3, "division by zero"); $$ = $1 / $3; }
     | expr '%' expr      { REQUIRE($3 != 0, @3, "division by zero"); $$ = fmod($1, $3); }
     | expr '^' expr      { $$ = pow($1, $3); REQUIRE(!isnan($$), @$, "this power is not real"); }
     | '-' expr %prec SIGN { $$ = -$2; }
     | '+' expr %prec SIGN { $$ = $2; }
     | '(' expr ')'       { $$ = $2; }
     | SIN '(' expr ')'   { $$ = sine($3); }
     | COS '(' expr ')'   { $$ = sine(90 - $3); }
     | EXP '(' expr ')'   { $$ = exp($3); }
     | LN '(' expr ')'    { REQUIRE($3 > 0, @3, "ln needs a positive number"); $$ = log($3); }
     ;
