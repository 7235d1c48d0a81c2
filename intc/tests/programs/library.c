/* The library, on the input in library.in. */
#include <assert.h>
#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int ascending(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

static void formats(void) {
    printf("[%5d|%-5d|%05d|%+d|% d|%.3d|%*d|%hhd|%" PRIu64 "]\n", 42, 42, -42, 42, 42, 7, -4, 1, 300, UINT64_MAX);
    printf("[%x|%#X|%#o|%c|%%|%8.3s|%-4s|%p]\n", 255, 255, 8, 'c', "abcdef", "ab", NULL);
    printf("[%f|%.0f|%8.2f|%e|%.2E|%g|%g|%g|%#g|%a]\n", 1.5, 2.5, -3.14159, 12345.678, 1e-10, 1e5, 1e6, 1e-5, 1.0, 0.75);
    printf("[%f|%5.1F|%010.2f|%g]\n", INFINITY, -INFINITY, -1.005, 0.0);
    char small[6];
    printf("%d ", snprintf(small, sizeof small, "%d-%s", 1234, "tail"));
    fprintf(stdout, "%s\n", small);
}

static void input(void) {
    int a, b;
    double d;
    char word[8], line[32], letter;
    int count = scanf("%d,%i %lf %7s %c ", &a, &b, &d, word, &letter);
    printf("%d: %d %d %g %s %c\n", count, a, b, d, word, letter);
    fputs(fgets(line, sizeof line, stdin), stdout);
    ungetc(toupper(getchar()), stdin);
    while (scanf("%3[a-zA-Z]", word) == 1) puts(word);
    printf("%d ", getchar());
    printf("%d ", scanf("%d", &a));
    printf("%d\n", sscanf("12:x", "%d:%d", &a, &b));
}

static void strings(void) {
    char text[32] = "one", *end;
    strncat(strcat(text, ", two"), ";three!", 6);
    printf("%zu %s %s %s\n", strlen(text), strchr(text, 't'), strrchr(text, 't'), strstr(text, "o;"));
    printf("%zu %zu %d %d\n", strspn(text, "neo"), strcspn(text, ";"), strcmp(text, "one") > 0, strncmp(text, "onx", 2));
    char *copy = strdup(text);
    for (char *token = strtok(copy, ",; "); token; token = strtok(NULL, ",; ")) printf("<%s>", token);
    free(copy);
    memmove(text + 1, text, 4);
    printf(" %s %d %d\n", text, !strstr(text, "four"), strstr(text, "") == text);
    char far[2000] = {0};
    memset(far, 'a', 1500);
    far[258] = far[1499] = 'b';
    printf("%td %td %d\n", strstr(far, "ab") - far, strstr(far + 259, "ab") - far, !strstr(far, "bb"));
    long number = strtol("  -0x1fz", &end, 0);
    printf("%ld %s %d %g %d%d%d\n", number, end, atoi("12ab"), atof("1.5e2x"), !!isdigit('7'), !!isspace('x'), !!ispunct('!'));
}

int main(void) {
    formats();
    input();
    strings();
    int *numbers = NULL;
    srand(7);
    for (int i = 0; i < 6; i++) {
        numbers = realloc(numbers, (i + 1) * sizeof *numbers);
        numbers[i] = i * 7 % 6 * (i % 2 ? -3 : 5);
        assert(rand() >= 0);
    }
    qsort(numbers, 6, sizeof *numbers, ascending);
    for (int i = 0; i < 6; i++) printf("%d ", numbers[i]);
    printf("%td\n", (int *)bsearch(&(int){10}, numbers, 6, sizeof *numbers, ascending) - numbers);
    free(numbers);
    printf("%.6f %.6f %g %g %g %g %d\n", sqrt(2), atan2(1, 2), pow(2, 10), floor(-1.5), fmod(7, 4), round(2.5), abs(-4));
    int (*print)(FILE *, const char *, ...) = fprintf;
    print(stdout, "%d %ld %s %g %d\n", div(-7, 2).quot, ldiv(-7, 2).rem, __FUNCTION__, atan2f(1, 0),
          strtoul("18446744073709551615", NULL, 10) == 18446744073709551615);
    exit(EXIT_FAILURE);
}
