/* Pointer arithmetic, function pointers, typedef names, and arrays of variable length. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int (*Operation)(int, int);
typedef int T;

static int add(int a, int b) { return a + b; }
static int larger(int a, int b) { return a > b ? a : b; }
static Operation pick(int which) { return which ? &larger : add; }
static void swap(int *a, int *b) { int kept = *a; *a = *b; *b = kept; }
static int bumped(int n) { int *p = &n; ++*p; return n; }
static int shadow(int T) { return T * T; }
int unprototyped();

static long trace(int rows, int columns, int m[rows][columns]) {
    long sum = sizeof *m;
    for (int i = 0; i < rows; i++) sum += m[i][i];
    return sum;
}

int main(void) {
    int a[5] = {1, 2, 3, 4, 5}, *p = a, *end = &a[5], i = 0;
    *p++ += 10;
    (*p)++;
    a[i++] *= 2;
    swap(p, end - 1);
    printf("%d %d %d %td %d %d\n", a[0], 1[a], end[-1], end - p, p < end, i);
    printf("%d %d\n", *(int *)((uintptr_t)a + sizeof(int)), *(unsigned char *)a);

    Operation table[] = {add, pick(1)};
    size_t (*length)(const char *) = strlen;
    int (*print)(const char *, ...) = printf;
    print("%d %d %zu %d\n", table[0](2, 3), (**table[1])(2, 3), length("four"), table[0] == pick(0));

    T * q = &i;
    { T T = 3; T * *q; printf("%d %d %d %d\n", T, shadow(4), bumped(T), unprototyped(2, 0.5f)); }

    int rows = 3, columns = 4;
    int m[rows][columns], (*heap)[columns] = malloc(sizeof(int[rows][columns]));
    for (int r = 0; r < rows; r++)
        for (int c = 0; c < columns; c++) heap[r][c] = m[r][c] = 10 * r + c;
    columns = 100;
    printf("%zu %zu %ld %td %d\n", sizeof m, sizeof m[0], trace(3, 4, heap), &m[2] - m, (*(heap + 2))[3]);
    free(heap);
    for (int n = 1; n < 4; n++) {
        char dashes[n + 1];
        memset(dashes, '-', n);
        dashes[n] = 0;
        puts(dashes);
    }
}

int unprototyped(int n, double d) { return n / d; }
