#include <stddef.h>
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX (__longest_character())

int atexit(void (*)(void));
int at_quick_exit(void (*)(void));

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;
static lldiv_t lldiv(long long __a, long long __b) { return (lldiv_t){__a / __b, __a % __b}; }
static div_t div(int __a, int __b) { return (div_t){__a / __b, __a % __b}; }
static ldiv_t ldiv(long __a, long __b) { return (ldiv_t){__a / __b, __a % __b}; }

/* These call the program back, so they are written in C: each engine then makes the calls in its
   own way. The names start with two underscores to be safe from the program's macros. */

static void __merge_sort(char *__base, size_t __count, size_t __size,
                         int (*__compare)(const void *, const void *), char *__spare) {
    if (__count < 2) return;
    char *__left = __base, *__middle = __base + __count / 2 * __size;
    char *__right = __middle, *__end = __base + __count * __size, *__next = __spare;
    __merge_sort(__left, __count / 2, __size, __compare, __spare);
    __merge_sort(__right, __count - __count / 2, __size, __compare, __spare);
    for (; __left < __middle && __right < __end; __next += __size) {
        if (__compare(__left, __right) <= 0) {
            __builtin_memmove(__next, __left, __size);
            __left += __size;
        } else {
            __builtin_memmove(__next, __right, __size);
            __right += __size;
        }
    }
    __builtin_memmove(__base + (__next - __spare), __left, __middle - __left);
    __builtin_memmove(__base, __spare, __next - __spare);
}

static void qsort(void *__base, size_t __count, size_t __size,
                  int (*__compare)(const void *, const void *)) {
    __check_array(__base, __count, __size);
    char *__spare = __builtin_calloc(__count, __size);
    __merge_sort(__base, __count, __size, __compare, __spare);
    __builtin_free(__spare);
}

static void *bsearch(const void *__key, const void *__base, size_t __count, size_t __size,
                     int (*__compare)(const void *, const void *)) {
    __check_array(__base, __count, __size);
    for (size_t __low = 0; __low < __count;) {
        size_t __middle = (__low + __count) / 2;
        char *__element = (char *)__base + __middle * __size;
        int __order = __compare(__key, __element);
        if (__order == 0) return __element;
        if (__order < 0) __count = __middle;
        else __low = __middle + 1;
    }
    return 0;
}
