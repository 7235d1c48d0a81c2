/* Reads token codes in decimal, with a 0 after each sentence, and times the parser on them. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int yyparse(void);

unsigned long checksum;
const short *next_token;

void report(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

int main(void)
{
    fseek(stdin, 0, SEEK_END);
    short *tokens = calloc(ftell(stdin) + 2, sizeof *tokens);
    short *end = tokens + 1;
    rewind(stdin);
    for (int byte; (byte = getchar_unlocked()) != EOF;) {
        if (byte < '0')
            ++end;
        else
            *end = 10 * *end + byte - '0';
    }

    int status = 0;
    clock_t start = clock();
    for (next_token = tokens + 1; status == 0 && next_token < end;)
        status = yyparse();
    fprintf(stderr, "seconds %f\n", (double) (clock() - start) / CLOCKS_PER_SEC);
    printf("%lu\n", checksum);
    return status;
}
