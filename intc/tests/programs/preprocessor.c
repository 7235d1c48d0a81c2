/* Macros, conditionals and a local header. */
#include <stdio.h>
#include "preprocessor.h"
#include "preprocessor.h"
#pragma whatever

#define TEXT(x) #x
#define EXPANDED(x) TEXT(x)
#define JOIN(a, b) a##b
#define SAY(format, ...) printf(format "\n", __VA_ARGS__)
#define TWICE(f, x) f(f(x))
#define self (self + 1)
#define EMPTY

#if defined(LEVEL) && LEVEL * 2 > 5 || UNDEFINED
#  define CHOICE "high"
#elif 1 / 0
#  error not reached
#else
#  define CHOICE "low"
#endif

#if 0
Isn't C, and isn't read.
#endif

#undef LEVEL
#ifndef LEVEL
#define LEVEL \
    9
#endif

int echo(int n) { return n; }

int main(void) {
    int JOIN(tw, o) EMPTY = JOIN(, 2);
    SAY("%s %d %d", CHOICE, LEVEL, TWICE(SQUARE, two + 1)); // a comment
    SAY("%s %s %s", TEXT(LEVEL), EXPANDED(LEVEL), TEXT( "a\n"  + 'b' ));
    SAY("%s %d %d", EXPANDED(self), __LINE__, echo(from_header()));
}
