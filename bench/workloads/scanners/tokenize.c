/* Reads all of standard input, and then times one scanner on it. It prints a checksum of the kind,
 * the length and the first byte of every token. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

extern char *yytext;
extern int yyleng;
int yylex(void);
/* Scans `size` bytes in place, of which the last two are NULs. */
struct yy_buffer_state *yy_scan_buffer(char *text, size_t size);

int main(void)
{
    struct stat file;
    unsigned long sum = 0, count = 0;
    int kind;
    if (fstat(0, &file) != 0)
        return 1;
    char *text = calloc(file.st_size + 2, 1);
    size_t length = fread(text, 1, file.st_size, stdin);

    clock_t start = clock();
    yy_scan_buffer(text, length + 2);
    for (; (kind = yylex()) != 0; ++count)
        sum = sum * 3 + kind + yyleng + (unsigned char) yytext[0];
    fprintf(stderr, "seconds %f\n", (double) (clock() - start) / CLOCKS_PER_SEC);
    printf("%lu tokens, checksum %lx\n", count, sum);
    return 0;
}
