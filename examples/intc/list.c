/* A linked list: sorted insertion, removal and reversal. */
#include <stdio.h>
#include <stdlib.h>

typedef struct node {
    int value;
    struct node *next;
} Node;

static void insert(Node **link, int value) {
    while (*link && (*link)->value < value) link = &(*link)->next;
    Node *node = malloc(sizeof *node);
    *node = (Node){.value = value, .next = *link};
    *link = node;
}

static void remove_if(Node **link, int (*is_unwanted)(int)) {
    while (*link) {
        Node *node = *link;
        if (is_unwanted(node->value)) {
            *link = node->next;
            free(node);
        } else {
            link = &node->next;
        }
    }
}

static Node *reversed(Node *list) {
    Node *done = NULL;
    while (list) {
        Node *rest = list->next;
        list->next = done;
        done = list;
        list = rest;
    }
    return done;
}

static void print(const char *title, const Node *list) {
    printf("%-9s", title);
    for (; list; list = list->next) printf(" %d", list->value);
    putchar('\n');
}

static int is_even(int value) { return value % 2 == 0; }
static int is_any(int value) { return 1; }

int main(void) {
    int values[] = {31, 4, 15, 9, 26, 5, 3, 58};
    Node *list = NULL;
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) insert(&list, values[i]);
    print("sorted", list);
    remove_if(&list, is_even);
    print("odd", list);
    list = reversed(list);
    print("reversed", list);
    remove_if(&list, is_any);
    return 0;
}
