/* Statements that are declarations or expressions, as in C++, with a use of every feature of GLR.
   The test puts the options before this, and gives <text> its meaning. Without locations it takes out each @n.
   Each line of the input is a parse. */
%code top {
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
}
%code {
#define SAY(...) fprintf(stderr, __VA_ARGS__)
static const char *line, *next;

/* The values of all readings of a line, which share their parts. */
static char texts[1 << 16];
static size_t used;

static const char *text(const char *format, ...)
{
    char *start = texts + used;
    va_list items;
    va_start(items, format);
    used += 1 + (size_t) vsprintf(start, format, items);
    va_end(items);
    return start;
}

#include "interface.h"
}

%token <text> NAME "name" TYPE "type"
%token END 0 "end of line"
%token OPEN "(" CLOSE ")" SEMICOLON ";" EQUALS "=" PLUS "+" LESS "<" MORE ">" AT "@" HASH "#" QUERY "?"
%nterm <text> statements statement expression declaration declarator maybe one other
%destructor { SAY("~%s ", S($$)); } <*>
%printer { PRINT(S($$)); } <*>
%right "="
%left "+"
%expect 1
%expect-rr 4
%%
statements:
  %empty { $$ = ""; }
| statements statement { SAY("[%s%s] ", S($2), WHERE(@2)); $$ = text("%.0s*", S($1)); }
;
statement:
  expression ";" %merge <either> { $$ = text("do %s", S($1)); }
| declaration %merge <either>
/* Here the declaration wins. */
| "@" expression ";" %dprec 1 { $$ = text("@do %s", S($2)); }
| "@" declaration %dprec 2 { $$ = text("@%s", S($2)); }
/* An `else` goes with the nearest `if`. */
| "<" statement %dprec 2 { $$ = text("if {%s}", S($2)); }
| "<" statement ">" statement %dprec 1 { $$ = text("if {%s} else {%s}", S($2), S($4)); }
/* Here nothing wins. */
| "?" maybe ";" { $$ = $2; }
/* Predicates choose by the name. */
| "#" NAME %?{ *S($2) < 'n' } expression ";" { $$ = text("early %s %s", S($2), S($4)); }
| "#" NAME %?{ *S($2) >= 'm' && *S($2) < 'z' } expression "=" ";" { $$ = text("late %s %s", S($2), S($4)); }
| error ";" { $$ = text("error%s", WHERE(@1)); yyerrok; }
;
expression:
  NAME {
      SAY("%s%s ", S($1), AHEAD);
      $$ = $1;
      if (*S($1) == 'A') YYACCEPT;
      if (*S($1) == 'B') YYABORT;
  }
| TYPE "(" expression ")" { $$ = text("%s(%s)", S($1), S($3)); }
| TYPE "<" NAME ">" "(" ")" { $$ = text("%s<%s>()", S($1), S($3)); }
| expression "+" expression { $$ = text("(%s+%s)", S($1), S($3)); }
| expression "=" expression { $$ = text("(%s=%s)", S($1), S($3)); }
;
declaration:
  TYPE declarator ";" { $$ = text("%s %s", S($1), S($2)); }
| TYPE declarator "=" <text>{ $$ = text("%s of %s", S($2), S($1)); } expression ";" { $$ = text("%s is %s", S($4), S($5)); }
;
declarator: NAME | "(" declarator ")" { $$ = $2; } ;
maybe: one | other ;
one: NAME ;
other: NAME | NAME "+" ;
%%
#if CUSTOM && !defined __cplusplus
static int yyreport_syntax_error(const yypcontext_t *found AND_PARAMETER)
{
    yysymbol_kind_t expected[YYNTOKENS];
    int count = yypcontext_expected_tokens(found, expected, YYNTOKENS);
    COUNT_ERROR();
    SAY("(%s%s, not", yysymbol_name(yypcontext_token(found)), WHERE(*yypcontext_location(found)));
    while (count-- > 0)
        SAY(" %s", yysymbol_name(expected[count]));
    SAY(") ");
    return 0;
}
#endif

static int parse(int traces)
{
    int errors = 0, status;
#ifdef __cplusplus
# if PARAMETER
    yy::parser parser(&errors);
# else
    yy::parser parser;
# endif
# if TRACES
    parser.set_debug_level(traces);
# endif
    status = parser.parse();
#else
# if TRACES
    yydebug = traces;
# endif
# if PARAMETER
    status = yyparse(&errors);
# else
    status = yyparse();
# endif
#endif
    (void) traces;
    SAY("%d counted ", errors);
    return status;
}

int main(void)
{
    static char buffer[200];
    while (fgets(buffer, sizeof buffer, stdin)) {
        SAY("%s", buffer);
        line = next = buffer + 1;
        used = 0;
        SAY("-> %d\n\n", parse(*buffer == '+'));
    }
    return 0;
}
