/* Copies standard input, with one empty line in the place of each run of blank lines. */

%option main noinput nounput

%%

^([ \t\r]*\n)+      putchar('\n');
