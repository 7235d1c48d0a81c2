/* Counts the ways to place n queens so that none attacks another, and draws the first. */
#include <stdio.h>
#include <stdlib.h>

#define LARGEST 16

static int size, column_of[LARGEST];
static long solutions;

static int is_safe(int row, int column) {
    for (int above = 0; above < row; above++) {
        int shift = abs(column_of[above] - column);
        if (shift == 0 || shift == row - above) return 0;
    }
    return 1;
}

static void draw(void) {
    for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) putchar(column_of[row] == column ? 'Q' : '.');
        putchar('\n');
    }
}

static void place(int row) {
    if (row == size) {
        if (solutions++ == 0) draw();
        return;
    }
    for (int column = 0; column < size; column++) {
        if (!is_safe(row, column)) continue;
        column_of[row] = column;
        place(row + 1);
    }
}

int main(int argc, char **argv) {
    size = argc > 1 ? atoi(argv[1]) : 8;
    if (size < 1 || size > LARGEST) {
        fprintf(stderr, "the size must be from 1 to %d\n", LARGEST);
        return 1;
    }
    place(0);
    printf("%ld solutions\n", solutions);
    return 0;
}
