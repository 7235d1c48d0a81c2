/* Layout, initialisers, and structs as values. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

struct point { int x, y; };
struct shape {
    char tag;
    struct point corners[2];
    union { double radius; unsigned char bytes[8]; };
    char name[5];
};
typedef enum { RED, GREEN = 5, BLUE } Colour;

struct shape elided = {'r', 1, 2, 3, 4, 0.5, "rect"};
struct shape designated = {.name = "exact", .corners[1].y = 9, .bytes = {1, 2}, .corners[0] = {7}};
int sparse[] = {[4] = 1, 2, [1] = 3, [4] = 6};
int grid[][3] = {{1}, 2, 3, 4, {5, 6}};
const char *names[] = {[RED] = "red", [BLUE] = "blue"};
int *inner = &grid[1][1], *literal = (int[]){8, 9};
int tentative[3], tentative[];

static struct point moved(struct point p, int by) {
    p.x += by;
    p.y -= by;
    return p;
}

static void print(struct shape s) {
    printf("%d (%d,%d) (%d,%d) %d %.5s\n", s.tag, s.corners[0].x, s.corners[0].y, s.corners[1].x,
           s.corners[1].y, s.bytes[1], s.name);
}

int main(void) {
    printf("%zu %zu %zu %zu\n", sizeof(struct shape), offsetof(struct shape, radius),
           _Alignof(struct shape), sizeof(Colour));
    print(elided);
    print(designated);
    struct point p = {1, 2}, q = moved(moved(p, 1), 10);
    struct shape local = {.corners = {q, p}, .corners[0].y = 4, .name = {"ab"}};
    print(local);
    local = p.x ? elided : designated;
    local.corners[1] = local.corners[0] = (struct point){.y = moved(q, 1).x};
    print(local);
    print(elided);
    for (size_t i = 0; i < sizeof sparse / sizeof *sparse; i++) printf("%d ", sparse[i]);
    printf("%zu %d %d %s %d %zu\n", sizeof grid, *inner, literal[1], names[BLUE], !names[1], sizeof tentative);

    union { float number; unsigned bits; } pun = {1.5f};
    char text[8] = "hi", rows[2][3] = {"ab", "cd"};
    int scalar = {4}, *counter = &(int){41};
    ++*counter;
    printf("%x %d %s %d %d\n", pun.bits, text[7], rows[1], scalar, *counter);
    struct point partly, copy;
    partly.x = 3;
    copy = partly;
    memcpy(&partly, &copy, sizeof copy);
    (void)copy;
    printf("%d\n", partly.x);
}
