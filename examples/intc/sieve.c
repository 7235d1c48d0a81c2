/* The primes up to a limit, by the sieve of Eratosthenes. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    int limit = argc > 1 ? atoi(argv[1]) : 100;
    if (limit < 2) {
        fprintf(stderr, "the limit must be at least 2\n");
        return 1;
    }
    bool *composite = calloc(limit + 1L, sizeof *composite);
    int count = 0;
    for (long n = 2; n <= limit; n++) {
        if (composite[n]) continue;
        printf("%s%ld", count == 0 ? "" : count % 10 == 0 ? "\n" : " ", n);
        count++;
        for (long multiple = n * n; multiple <= limit; multiple += n) composite[multiple] = true;
    }
    printf("\n%d primes up to %d\n", count, limit);
    free(composite);
    return 0;
}
