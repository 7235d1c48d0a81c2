/* What the scanner, the parser and the main program share. */

#ifndef CALC_H
#define CALC_H

#include "calc.tab.h"

struct variable {
    struct variable *next;
    int is_set;
    double value;
    char name[];
};

/* The variable of this name, which is made if it is new. */
struct variable *variable_named(const char *name);

/* Parses and runs one line. Gives 0 unless it had an error. */
int run(const char *line);

void show(double value);
void show_help(void);
extern int has_quit;

int yylex(YYSTYPE *value, YYLTYPE *place);
void yyerror(const YYLTYPE *place, const char *message);

#endif
