/* Recursion with small bodies. */
#include <stdio.h>
#include <stdlib.h>

int fibonacci(int n) {
    if (n < 2) return n;
    return fibonacci(n - 1) + fibonacci(n - 2);
}

int takeuchi(int x, int y, int z) {
    if (y >= x) return z;
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
}

int main(int argc, char **argv) {
    int rounds = atoi(argv[1]);
    long total = 0;
    for (int round = 0; round < rounds; round++) total += fibonacci(27) + takeuchi(22, 14, 7);
    printf("%ld\n", total);
}
