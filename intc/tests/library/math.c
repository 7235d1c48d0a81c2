/* Each function of math.h, with errno. A tolerance is given where intc does not call the system. */
#include <math.h>
#include <string.h>

#include "seeded.h"

static double any(void) {
    static const double edges[] = {0, -0.0, 1, -1, 0.5, 2.5, -3, 1e308, -1e308, 5e-324, 1e-40, INFINITY, -INFINITY};
    unsigned long long pattern = bits();
    double number;
    memcpy(&number, &pattern, sizeof number);
    switch (below(4)) {
    case 0: return PICK(edges);
    case 1: return isnan(number) ? NAN : number;
    default: return ldexp((double)(pattern % 2000001) - 1000000, -below(24));
    }
}

/* C leaves the sign of a NaN open, and whether an underflow sets errno. */
static void show(const char *name, double tolerance, double result) {
    int error = fabs(result) < 1e-37 ? 0 : errno;
    printf("%s: errno %d ~ %g %.17g\n", name, error, fabs(result) < 1e-37 && tolerance ? 1e-5 : tolerance, isnan(result) ? NAN : result);
}

#define SHOW(call, tolerance) (errno = 0, show(#call, tolerance, call))
#define ONE(name, ulps) SHOW(name(x), ulps * 0x1p-52), SHOW(name##f(x), ulps * 0x1p-23)
#define TWO(name) SHOW(name(x, y), 0), SHOW(name##f(x, y), 0)

int main(void) {
    for (int left = rounds(); left > 0; left--) {
        double x = any(), y = any(), whole;
        int number = 0, power = below(600) - 300;
        printf("%a %a\n", x, y);
        ONE(acos, 0), ONE(asin, 0), ONE(atan, 0), ONE(cos, 0), ONE(sin, 0), ONE(tan, 0), ONE(cosh, 0);
        ONE(sinh, 0), ONE(tanh, 0), ONE(exp, 0), ONE(exp2, 0), ONE(expm1, 0), ONE(log, 0), ONE(log10, 0);
        ONE(log1p, 0), ONE(log2, 0), ONE(logb, 0), ONE(sqrt, 0), ONE(fabs, 0), ONE(ceil, 0), ONE(floor, 0);
        ONE(rint, 0), ONE(nearbyint, 0), ONE(round, 0), ONE(trunc, 0);
        ONE(cbrt, 4), ONE(acosh, 4), ONE(asinh, 4), ONE(atanh, 4), ONE(erf, 4), ONE(erfc, 8);
        SHOW(tgamma(x), 16 * 0x1p-52), SHOW(lgamma(fabs(x)), 16 * 0x1p-52);
        TWO(atan2), TWO(pow), TWO(hypot), TWO(fmod), TWO(remainder), TWO(copysign), TWO(fdim), TWO(nextafter);
        SHOW(fmax(x, y) + 0.0, 0), SHOW(fmin(x, y) + 0.0, 0), SHOW(fma(x, y, 0.1), 0), SHOW(nexttowardf(x, y), 0);
        SHOW(ldexp(x, power), 0), SHOW(scalbnf(x, power), 0), SHOW(modf(x, &whole), 0), SHOW(whole, 0);
        SHOW(frexp(x, &number), 0), SHOW(number, 0);
        printf("%d %d %d %d\n", fpclassify(x) == FP_SUBNORMAL, !!isnormal((float)x), !!signbit(x), isless(x, y));
        if (fabs(x) < 1e18) printf("%ld %lld %d\n", lrint(x), llround(x), ilogb(x));
    }
}
