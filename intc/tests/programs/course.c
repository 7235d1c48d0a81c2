/* Variadic functions, bit-fields, _Generic, long double, wide characters, digraphs and atexit. */
#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

struct point { int x, y; };

static double total(const char *kinds, ...) {
    va_list list, again;
    va_start(list, kinds);
    va_copy(again, list);
    double sum = va_arg(again, int);
    va_end(again);
    for (; *kinds; kinds++) {
        if (*kinds == 'i') sum += va_arg(list, int);
        if (*kinds == 'd') sum += va_arg(list, double);
        if (*kinds == 'L') sum += va_arg(list, long double);
        if (*kinds == 's') sum += strlen(va_arg(list, const char *));
        if (*kinds == 'p') sum += va_arg(list, struct point).y;
        if (*kinds == 'r') sum += total("i", 1);
    }
    va_end(list);
    return sum;
}

static int say(const char *format, ...) {
    va_list list;
    va_start(list, format);
    int count = vprintf(format, list);
    va_end(list);
    return count;
}

struct flags { unsigned a : 3; int b : 5, : 2, c : 20; _Bool d : 1; int : 0; char e; long f : 40; unsigned g : 32; };
static struct flags preset = {9, -3, 70000, 2, 'e', -5, .g = -1};

static void bit_fields(void) {
    struct flags own, copy = {.c = -1, 1};
    own.a = 6, own.b = 15, own.b++, own.a += 3;
    printf("%zu %zu %d %d %d %d\n", sizeof own, offsetof(struct flags, e), own.a, own.b, own.a - 2 < 0, copy.d);
    printf("%d %d\n", (own.c = 0xFFFFF) + 1, copy.c + copy.a);
    for (size_t i = 0; i < sizeof preset; i++) printf("%02x", ((unsigned char *)&preset)[i]);
    printf(" %ld %u\n", (long)preset.f, preset.g);
    printf("%zu %zu\n", sizeof(struct { char a; short b : 9, c : 9; }), sizeof(union { char a : 2; int : 17; }));
}

#define KIND(x) _Generic(x, int: "int", long double: "long double", char *: "string", default: "other")

struct node { int key; struct point place; char name[8]; };

/* A pointer to a member may become one to its struct again. */
static void members(void) {
    static struct node node = {1, {2, 3}, "name"};
    static char *name = node.name;
    struct node *outer = (struct node *)((char *)&node.place - offsetof(struct node, place));
    int grid[2][3] = {{1, 2, 3}, {4, 5, 6}}, *flat = (int *)grid;
    printf("%d %d %s %d", outer->key, ((struct node *)&outer->key)->place.y, name, flat[4]);
    printf(" %d %d %td\n", grid[0] + 3 == grid[1], (uintptr_t)outer->name == (uintptr_t)outer + 12, grid[1] - flat);
    struct node *heap = malloc(sizeof *heap);
    free(&heap->key);
}

static int farewells;
static void first(void) { printf("first %d\n", farewells++); }
static void second(void) { printf("second %d\n", farewells++); }

%:define SIZE 2
#pragma push_macro("SIZE")
#undef SIZE
#define SIZE 3
#pragma pop_macro("SIZE")

int main(void) <%
    int (*speak)(const char *, ...) = say, pair<:SIZE:> = <%1, 2%>;
    speak("%g %d\n", total("idLspr", 'a', 1.5f, 0.25L, "four", (struct point){1, 2}), pair<:1:>);
    bit_fields();
    members();
    printf("%s %s %s %s %zu %.3Lf\n", KIND('a'), KIND(1 + 1.0L), KIND("a"), KIND(1u), sizeof(long double), sqrtl(2));
    wchar_t wide[] = L"né" "e\x20AC";
    printf("%zu %x %zu %zu %x\n", wcslen(wide), wide[3], sizeof u"😀", sizeof u8"é", U'😀');
    errno = 0;
    printf("%d %d %" PRIuFAST32, FLT_MIN_EXP, DBL_MAX_10_EXP, (uint_fast32_t)UINT8_C(7));
    volatile double negative = -1;
    printf(" %d", !!isnan(sqrt(negative)));
    printf(" %d\n", errno == EDOM);
#line 500 "other.c"
    printf("%s:%d\n", __FILE__, __LINE__);
    farewells = 10;
    atexit(first), atexit(second);
    return 3;
%>
