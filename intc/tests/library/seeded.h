/* The same arguments in every run. Standard input gives the number of rounds. */
#include <errno.h>
#include <stdio.h>

static unsigned long long state = 88172645463325252ULL;

static unsigned long long bits(void) {
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static int below(int limit) { return (int)(bits() >> 33) % limit; }

static int rounds(void) {
    int count;
    return scanf("%d", &count) == 1 ? count : 0;
}

#define PICK(choices) (choices)[below(sizeof(choices) / sizeof *(choices))]
