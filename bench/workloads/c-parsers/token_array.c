/* Turns each byte of its input into a token, and times the parser alone. CODES names the header
   with the tokens that are not their own byte. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "parser.h"

static const short codes[256] = {
#include CODES
};

unsigned long checksum;
const short *next_token;

void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

int main(void)
{
    fseek(stdin, 0, SEEK_END);
    long count = ftell(stdin);
    rewind(stdin);
    short *tokens = calloc(count + 2, sizeof *tokens);
    for (long index = 1; index <= count; ++index) {
        int byte = getchar_unlocked();
        tokens[index] = codes[byte] ? codes[byte] : byte;
    }

    next_token = tokens + 1;
    clock_t start = clock();
    int status = yyparse();
    fprintf(stderr, "seconds %f\n", (double) (clock() - start) / CLOCKS_PER_SEC);
    printf("%lu\n", checksum);
    return status;
}
