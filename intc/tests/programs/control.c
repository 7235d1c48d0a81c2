/* Every statement, and jumps into and out of scopes. */
#include <stdio.h>

static const char *classify(long n) {
    switch (n) {
    case -1: return "minus one";
    case 0:
    case 1: return "bit";
    default: return "other";
    case 5000000000: return "huge";
    }
}

static void copy(char *to, const char *from, int count) {
    int turns = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--turns > 0);
    }
    *to = 0;
}

static int next_id(void) {
    static int last = 10;
    return ++last;
}

static int is_odd(unsigned);
static int is_even(unsigned n) { return n == 0 || is_odd(n - 1); }
static int is_odd(unsigned n) { return n != 0 && is_even(n - 1); }



int main(void) {
    printf("%s, %s, %s, %s\n", classify(-1), classify(1), classify(7), classify(5000000000));
    char buffer[16];
    copy(buffer, "unrolled loop", 7);
    puts(buffer);

    for (int i = 0; i < 6; i++) {
        int row[2] = {i, i * i};
        switch (i - 2) {
            int inner[1];
        case -2: continue;
        case 0: inner[0] = row[1]; printf("[%d]", inner[0]);
        case 1: printf("fell "); break;
        default: if (i == 5) goto done;
        }
        printf("%d ", row[1]);
    }
done:
    putchar('\n');

    int n = 0;
    goto inside;
    while (n < 3) {
        int pair[2];
        printf("top ");
    inside:
        pair[0] = n++;
        printf("%d ", pair[0]);
    }
    do {
        if (n == 4) continue;
        if (n == 6) break;
        printf("do%d ", n);
    } while (++n < 9);
    for (;;)
        if (n-- < 2) break;
        else if (n == 3) printf("three ");
    {
        int n = 100;
        { extern int shared; int m = n + shared; printf("%d\n", m); }
    }
    next_id();
    int assigned_on_both_paths, assigned_in_time;
    if (n) assigned_on_both_paths = 1; else assigned_on_both_paths = 2;
    for (int i = 0; i < 2; i++)
        if (i) printf("%d ", assigned_in_time); else assigned_in_time = 9;
    printf("%d %d %d %s\n", assigned_on_both_paths, next_id(), is_even(1001), __func__);
}

int shared = 5;
