/* Records in an array, a search tree on the heap, and structs passed by value. */
#include <stdio.h>
#include <stdlib.h>

enum { PARTICLES = 500, KEYS = 15000 };

struct particle { int x, y, dx, dy; };
struct node { int key; struct node *left, *right; };
struct vector { int x, y; };

long bounce(void) {
    struct particle particles[PARTICLES];
    long sum = 0;
    for (int i = 0; i < PARTICLES; i++) particles[i] = (struct particle){i, 2 * i, i % 7 + 1, i % 5 + 1};
    for (int tick = 0; tick < 300; tick++)
        for (int i = 0; i < PARTICLES; i++) {
            struct particle *it = &particles[i];
            it->x += it->dx;
            it->y += it->dy;
            if (it->x < 0 || it->x > 1000) it->dx = -it->dx;
            if (it->y < 0 || it->y > 1000) it->dy = -it->dy;
        }
    for (int i = 0; i < PARTICLES; i++) sum += particles[i].x + particles[i].y;
    return sum;
}

struct node *insert(struct node *tree, int key) {
    if (!tree) {
        tree = malloc(sizeof *tree);
        tree->key = key;
        tree->left = tree->right = NULL;
    } else if (key < tree->key) {
        tree->left = insert(tree->left, key);
    } else {
        tree->right = insert(tree->right, key);
    }
    return tree;
}

/* Frees the tree, and gives the sum of its depths. */
long fell(struct node *tree, int depth) {
    if (!tree) return 0;
    long sum = depth + fell(tree->left, depth + 1) + fell(tree->right, depth + 1);
    free(tree);
    return sum;
}

struct vector add(struct vector a, struct vector b) {
    return (struct vector){a.x + b.x, a.y + b.y};
}

int main(int argc, char **argv) {
    int rounds = atoi(argv[1]);
    long total = 0, seed = 1;
    for (int round = 0; round < rounds; round++) {
        struct node *tree = NULL;
        for (int i = 0; i < KEYS; i++) tree = insert(tree, seed = seed * 16807 % 2147483647);
        struct vector place = {0, 0}, step = {1, round};
        for (int i = 0; i < 50000; i++) place = add(place, step);
        total += bounce() + fell(tree, 0) + place.x + place.y;
    }
    printf("%ld\n", total);
}
