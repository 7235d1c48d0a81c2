/* string.h and ctype.h, and their wide counterparts. */
#include <ctype.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

#include "seeded.h"

static int sign(int number) { return (number > 0) - (number < 0); }

#define AT(found) ((found) ? (int)((found) - a) : -1)

/* `f` is the prefix of the functions on strings, and `m` that of those on memory. */
#define COMPARE(type, f, m, ...)                                                                         \
    do {                                                                                                 \
        static const type letters[] = {__VA_ARGS__};                                                     \
        type a[40] = {0}, b[8] = {0}, c = PICK(letters);                                                 \
        for (int i = below(9); i-- > 0;) a[i] = PICK(letters);                                           \
        for (int i = below(4); i-- > 0;) b[i] = PICK(letters);                                           \
        size_t n = below(6);                                                                             \
        printf("%zu %d %d %d", f##len(a), sign(f##cmp(a, b)), sign(f##ncmp(a, b, n)), sign(m##cmp(a, b, n))); \
        printf(" %d %d %d", AT(f##chr(a, c)), AT(f##rchr(a, c)), AT((type *)m##chr(a, c, n)));           \
        printf(" %d %d %zu %zu ", AT(f##str(a, b)), AT(f##pbrk(a, b)), f##spn(a, b), f##cspn(a, b));     \
        f##ncat(a, b, n), f##cat(a, b), m##move(a + 1, a, n), f##ncpy(a + 2, b, n), m##set(a + 9, c, n); \
        for (int i = 0; i < 20; i++) printf("%x,", a[i] & 0xFFFFF);                                      \
        printf("\n");                                                                                    \
    } while (0)

static void convert(void) {
    static const char *const pieces[] = {"a", "Z", " ", "é", "Ж", "€", "😀", "\xC3"};
    char text[32] = "", back[32] = "";
    wchar_t wide[16] = {0}, printed[32], one = 0;
    for (int left = below(4); left > 0; left--) strcat(text, PICK(pieces));
    size_t room = below(8);
    long length = mbstowcs(wide, text, 15);
    mbstate_t state = {0};
    printf("%ld %ld", length, (long)mbrtowc(&one, text, room % 4 + 1, &state));
    printf(" %x %d", one, !!mbsinit(&state));
    if (length > 0) {
        printf(" %ld", (long)wcstombs(back, wide, room));
        printf(" %s [%6.3ls] [%lc] %d", back, wide, wide[0], swprintf(printed, 32, L"%5ls|%.2s|%d", wide, text, 7));
        printf(" %ls %x %d%d%d", printed, towupper(wide[0]), !!iswalpha(wide[0]), !!iswpunct(wide[0]), !!iswspace(wide[0]));
        printf(" %d", swscanf(wide, L" %2ls", printed));
    }
    printf("\n");
}

int main(void) {
    if (!setlocale(LC_ALL, "C.UTF-8")) return 1;
    for (int left = rounds(); left > 0; left--) {
        COMPARE(char, str, mem, 'a', 'b', 'B', '\xE9', 0);
        COMPARE(wchar_t, wcs, wmem, L'a', L'b', 0x100, 0x6100, 0);
        convert();
    }
    int (*const classes[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph,
                                   islower, isprint, ispunct, isspace, isupper, isxdigit};
    for (int c = EOF; c < 256; c++) {
        for (int i = 0; i < 12; i++) printf("%d", !!classes[i](c));
        printf(" %d %d\n", tolower(c), toupper(c));
    }
    printf("%s, %s\n", strerror(EDOM), strerror(0));
}
