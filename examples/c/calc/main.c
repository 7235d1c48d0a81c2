/* Runs each argument as a line, or else each line of the standard input. */

#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calc.h"

int has_quit;
static const char *current_line;
static struct variable *variables;

struct variable *variable_named(const char *name)
{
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

void show(double value)
{
    printf("%.15g\n", value == 0 ? 0 : value); /* Never "-0". */
}

void show_help(void)
{
    puts("+ - * / % ^ ( )   sin(degrees) cos(degrees) exp(x) ln(x) pi   name = value   quit");
}

/* Shows the line, and marks the place below it. */
void yyerror(const YYLTYPE *place, const char *message)
{
    fflush(stdout);
    fprintf(stderr, "%s\n", current_line);
    for (int column = 1; column < place->last_column; ++column)
        fputc(column >= place->first_column ? '^' : current_line[column - 1] == '\t' ? '\t' : ' ',
              stderr);
    fprintf(stderr, " %s\n", message);
}

/* The next line without its end, or NULL. */
static const char *read_line(void)
{
    static char *line;
    static size_t room;
    if (isatty(STDIN_FILENO))
        fputs("> ", stderr);
    if (getline(&line, &room, stdin) < 0)
        return NULL;
    line[strcspn(line, "\r\n")] = '\0';
    return line;
}

int main(int count, char **arguments)
{
    int has_failed = 0;
    while (!has_quit && (current_line = count > 1 ? *++arguments : read_line()))
        has_failed |= run(current_line) != 0;
    return has_failed;
}
