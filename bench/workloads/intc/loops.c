/* Integer arithmetic: Collatz sequences, greatest common divisors and counts of bits. */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    int rounds = atoi(argv[1]);
    long total = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int start = 1; start <= 10000; start++) {
            long n = start + round;
            while (n != 1) {
                if (n % 2 == 0) n = n / 2;
                else n = 3 * n + 1;
                total++;
            }
        }
        for (int i = 1; i <= 300; i++) {
            for (int j = 1; j <= 300; j++) {
                int a = i + round, b = j;
                while (b != 0) {
                    int rest = a % b;
                    a = b;
                    b = rest;
                }
                total += a;
            }
        }
        for (int i = 1; i <= 50000; i++)
            for (int bits = i ^ round; bits != 0; bits >>= 1) total += bits & 1;
    }
    printf("%ld\n", total);
}
