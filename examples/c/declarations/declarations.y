/* Prints each declared name with its type. */

%code {
#include <stdio.h>
#include <stdlib.h>

int yylex(void);

static void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

static void declare(char *name, const char *type)
{
    printf("%s: %s\n", name, type);
    free(name);
}
}

%define api.value.type union
%define parse.error detailed
%token INT "int" FLOAT "float"
%token <char *> NAME "name"
%type <const char *> type
%destructor { free($$); } NAME

%%

declarations: declaration | declarations ';' declaration ;
declaration: type names ;

type
    : "int"             { $$ = "int"; }
    | "float"           { $$ = "float"; }
    ;

/* `names` only ever follows `type`, so that is what lies below it on the stack. */
names
    : NAME              { declare($1, $<const char *>0); }
    | names ',' NAME    { declare($3, $<const char *>0); }
    ;

%%

int main(void)
{
    return yyparse();
}
