/* A sieve, a quicksort and a product of matrices. */
#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 300000, COUNT = 30000, SIDE = 80 };

int sieve(void) {
    char composite[LIMIT + 1];
    int primes = 0;
    for (int n = 1; n <= LIMIT; n++) composite[n] = 0;
    for (int n = 2; n <= LIMIT; n++) {
        if (composite[n]) continue;
        primes++;
        for (int multiple = 2 * n; multiple <= LIMIT; multiple += n) composite[multiple] = 1;
    }
    return primes;
}

void sort(int *items, int low, int high) {
    if (low >= high) return;
    int pivot = items[(low + high) / 2], i = low, j = high;
    while (i <= j) {
        while (items[i] < pivot) i++;
        while (items[j] > pivot) j--;
        if (i <= j) {
            int kept = items[i];
            items[i++] = items[j];
            items[j--] = kept;
        }
    }
    sort(items, low, j);
    sort(items, i, high);
}

int median(long seed) {
    int *items = malloc(COUNT * sizeof *items);
    for (int i = 0; i < COUNT; i++) items[i] = seed = seed * 16807 % 2147483647;
    sort(items, 0, COUNT - 1);
    int middle = items[COUNT / 2];
    free(items);
    return middle;
}

int a[SIDE][SIDE], b[SIDE][SIDE], product[SIDE][SIDE];

int multiply(int seed) {
    for (int i = 0; i < SIDE; i++)
        for (int j = 0; j < SIDE; j++) {
            a[i][j] = i + j + seed;
            b[i][j] = i - j;
        }
    for (int i = 0; i < SIDE; i++)
        for (int j = 0; j < SIDE; j++) {
            int sum = 0;
            for (int k = 0; k < SIDE; k++) sum += a[i][k] * b[k][j];
            product[i][j] = sum;
        }
    return product[SIDE / 2][SIDE / 4];
}

int main(int argc, char **argv) {
    int rounds = atoi(argv[1]);
    long total = 0;
    for (int round = 1; round <= rounds; round++) total += (long)sieve() + median(round) + multiply(round);
    printf("%ld\n", total);
}
