/* Promotions, conversions and every operator, on values that are not known in advance. */
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define INTEGERS(T, x, y) do { \
    T a = x, b = y; \
    printf("%s: %lld %lld %lld %lld %lld", #T, (long long)(a + b), (long long)(a - b), \
           (long long)(a * b), (long long)(a / b), (long long)(a % b)); \
    printf(" %lld %lld %lld %lld", (long long)(a & b), (long long)(a | b), (long long)(a ^ b), (long long)~a); \
    printf(" %lld %lld %lld", (long long)(b << 3), (long long)(a >> 2), (long long)-a); \
    printf(" %d%d%d%d%d%d%d %zu", a < b, a <= b, a > b, a >= b, a == b, a != b, !a, sizeof(a + b)); \
    a += 100; a *= 3; a -= b; a /= 2; a %= 1000; a |= 5; a &= ~2; a ^= 9; a >>= 1; b <<= 2; \
    printf(" %lld %lld\n", (long long)a++, (long long)--b); \
} while (0)

#define FLOATS(T) do { \
    T a = 1.1, b = -3, zero = 0, nan = zero / zero; \
    printf("%s: %.17g %.17g %.17g %.17g %g", #T, a + b, a - b, a * b, a / b, 1 / -zero); \
    printf(" %d%d%d%d%d%d", nan < a, nan >= a, nan == nan, nan != nan, !nan, !-zero); \
    if (!(nan < a) && !(nan >= a) && !(nan <= a) && !(nan > a)) printf(" unordered"); \
    if (-zero) printf(" wrong"); \
    a++; b *= a; \
    printf(" %.17g %d %u\n", b, (int)b, (unsigned)a); \
} while (0)

int main(void) {
    INTEGERS(char, -100, 7);
    INTEGERS(unsigned char, 200, 7);
    INTEGERS(short, -30000, 11);
    INTEGERS(unsigned short, 60000, 11);
    INTEGERS(int, -1000003, 17);
    INTEGERS(unsigned, 4000000000u, 17);
    INTEGERS(long, -5000000000, 19);
    INTEGERS(unsigned long long, 18000000000000000000u, 19);
    FLOATS(float);
    FLOATS(double);

    int minus = -1;
    unsigned one = 1;
    long wide = -1;
    uint64_t huge = UINT64_MAX;
    printf("%d %d %d\n", minus < one, wide < one, wide < huge);
    printf("%d %d %u %ld\n", (int8_t)(minus * 200), (uint16_t)minus, (unsigned)wide, (long)(one - 2));
    printf("%.0f %.0f %lu\n", (double)huge, (float)(huge / 3), (unsigned long)(1e19 * one));
    bool flag = 256 * one;
    flag += 2;
    printf("%d %d %d\n", flag, (bool)(0.1 * one), (bool)&flag);
    printf("%d %ld %d %d\n", INT_MIN, LONG_MAX, 'a' + '\n' + '\x7f' + '\377', 017 + 0x1F);
    printf("%zu %zu %zu %zu\n", sizeof 2147483648, sizeof 0x80000000, sizeof 'a', sizeof(one ? 1 : 2.0f));
    int zero = (minus++, minus);
    printf("%d %d\n", zero && 1 / zero, one || 1 / zero);
    return 3;
}
