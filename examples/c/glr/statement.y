%glr-parser
%expect-rr 1 /* Before '*', the first name of a statement may be a type or an operand. */

%code {
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>

static int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }

/* Two readings share the values of their tokens, so no action frees one. All go when a statement ends. */
static char texts[1 << 16];
static size_t used;

static const char *text(const char *format, ...)
{
    char *start = texts + used;
    va_list items;
    va_start(items, format);
    used += 1 + vsnprintf(start, sizeof texts - used, format, items);
    va_end(items);
    if (used >= sizeof texts)
        used = sizeof texts - 1;
    return start;
}

static YYSTYPE either(YYSTYPE one, YYSTYPE other) { return text("%s, or %s", one, other); }
}

%define api.value.type {const char *}
%token NAME
%left '+'
%left '*'

%%

program: %empty | program statement ';' { puts($2); used = 0; } ;

statement:
  expression                     %merge <either> { $$ = text("evaluate %s", $1); }
| type declarator                %merge <either> { $$ = text("declare %s as %s", $2, $1); }
| type declarator '=' expression { $$ = text("declare %s as %s, set to %s", $2, $1, $4); }
;

expression:
  NAME
| expression '+' expression { $$ = text("(%s + %s)", $1, $3); }
| expression '*' expression { $$ = text("(%s * %s)", $1, $3); }
;

type: NAME ;
declarator: NAME | '*' declarator { $$ = text("*%s", $2); } ;

%%

/* A name is one letter. */
static int yylex(void)
{
    char next;
    if (scanf(" %c", &next) != 1)
        return YYEOF;
    yylval = text("%c", next);
    return isalpha((unsigned char) next) ? NAME : next;
}

int main(void) { return yyparse(); }
