/* printf, scanf, strtol and strtod. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "seeded.h"

static void directive(char *format, const char *modifier, char conversion) {
    static const char *const flags[] = {"", "", "-", "+", " ", "#", "0", "-+", "0#", "+0"};
    static const char *const widths[] = {"", "", "1", "7", "24"}, *const precisions[] = {"", "", ".", ".1", ".5", ".19"};
    const char *flag = PICK(flags), *width = PICK(widths), *precision = PICK(precisions);
    sprintf(format, "[%%%s%s%s%s%c]%%n", flag, width, precision, modifier, conversion);
}

static void print(void) {
    char format[32];
    int count;
    unsigned long long number = bits();
    number >>= below(64);
    directive(format, "hh", "diuoxX"[below(6)]);
    printf(format, (int)number, &count);
    directive(format, "ll", "diuoxX"[below(6)]);
    printf(format, number, &count);
    directive(format, "", "feEgGa"[below(6)]);
    printf(format, ldexp((double)(long long)number, below(200) - 130), &count);
    printf(" %s %d\n", format, count);
}

static void read_number(void) {
    static const char *const pieces[] = {
        " ", "-", "+", "0", "0x", "1", "9", "7f", ".", ".5", "e", "e-3", "e39", "e400", "e-400", "p", "p-140", "inf",
        "INFINITY", "nan", "nan()", "nan(", "16777217.0000000001", "0x1.000001000000000000000000000000001",
        "9223372036854775808", "18446744073709551616", "z"};
    char text[256] = "", *end;
    for (int left = 1 + below(4); left > 0; left--) strcat(text, PICK(pieces));
    static const int bases[] = {0, 2, 8, 10, 16, 36};
    int base = PICK(bases);
#define SHOW(format, call) (errno = 0, printf(" " format, call), printf(" %td %d", end - text, errno == ERANGE))
    printf("\"%s\" %d:", text, base);
    SHOW("%ld", strtol(text, &end, base)), SHOW("%llu", strtoull(text, &end, base));
    /* Whether a result that is merely subnormal sets errno is left open. */
    double number = strtod(text, &end);
    float single = strtof(text, &end);
    printf(" %a %a %td", number, single, end - text);
    if (fpclassify(number) != FP_SUBNORMAL) SHOW("%g", strtod(text, &end));
    printf("\n");
}

static void scan(void) {
    static const char *const pieces[] = {"12", "-7", "017", "3.25", "abc", " ", "  ", ",", "%", "]"};
    static const char *const formats[] = {"%d%n", "%2i%n", "%*s %o%n", " %%%u%n", "%*[^,],%d%n", "%*2c%d%n", "%*[]a-c]%d%n"};
    char text[64] = "", word[8] = "";
    for (int left = below(5); left > 0; left--) strcat(text, PICK(pieces));
    const char *format = PICK(formats);
    int number = -1, count = -1, result = sscanf(text, format, &number, &count);
    printf("\"%s\" %s: %d %d %d", text, format, result, number, count);
    float single = 0;
    result = sscanf(text, "%f%3s", &single, word);
    printf(" %d %a %s\n", result, single, word);
}

int main(void) {
    for (int left = rounds(); left > 0; left--) print(), read_number(), read_number(), scan();
    char text[32], *end;
    void *pointer;
    sprintf(text, "%p", (void *)text);
    printf("%d", sscanf(text, "%p", &pointer) == 1 && pointer == text);
    printf(" %d", sscanf("(nil)", "%p", &pointer) == 1 && !pointer);
    printf(" %d", !!isnan(strtod("nan(1)x", &end)));
    printf(" %s\n", end);
}
