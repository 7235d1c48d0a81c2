/* The calculator's tokens, each with its line. */

%option noyywrap noinput nounput nodefault

%{
#include "calc.tab.h"

#define YY_USER_ACTION yylloc.first_line = yylloc.last_line = line; line_is_open = *yytext != '\n';

static int line = 1;
static int line_is_open;
static struct variable *variable_named(const char *name);
%}

DIGITS  [0-9]+
NUMBER  ({DIGITS}\.?|{DIGITS}?\.{DIGITS})([eE][-+]?{DIGITS})?

%%

[ \t\r]+                ;
\n                      { ++line; return TOKEN_EOL; }
{NUMBER}                { yylval.number = strtod(yytext, NULL); return TOKEN_NUMBER; }
sin                     return TOKEN_SIN;
cos                     return TOKEN_COS;
exp                     return TOKEN_EXP;
ln                      return TOKEN_LN;
pi                      return TOKEN_PI;
help                    return TOKEN_HELP;
quit|exit               return TOKEN_QUIT;
[A-Za-z_][A-Za-z_0-9]*  { yylval.variable = variable_named(yytext); return TOKEN_NAME; }
[-+*/%^()=]             return yytext[0];
.                       return TOKEN_YYUNDEF;
<<EOF>>                 { /* The last line may lack its newline. */
                          if (!line_is_open)
                              yyterminate();
                          line_is_open = 0;
                          return TOKEN_EOL; }

%%

/* The variable of this name, which is made if it is new. */
static struct variable *variable_named(const char *name)
{
    static struct variable *variables;
    struct variable *variable;
    for (variable = variables; variable; variable = variable->next)
        if (strcmp(variable->name, name) == 0)
            return variable;
    variable = calloc(1, sizeof *variable + strlen(name) + 1);
    if (!variable) {
        perror("calc");
        exit(2);
    }
    strcpy(variable->name, name);
    variable->next = variables;
    return variables = variable;
}
