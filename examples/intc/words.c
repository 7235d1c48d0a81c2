/* Counts the words of standard input in a hash table, and lists the most frequent. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BUCKETS = 1024, LONGEST = 63, LISTED = 5 };

struct entry {
    struct entry *next;
    int count;
    char word[];
};

static struct entry *table[BUCKETS];
static size_t distinct;

static void count(const char *word) {
    unsigned hash = 0;
    for (const char *next = word; *next; next++) hash = hash * 31 + *next;
    struct entry **link = &table[hash % BUCKETS];
    while (*link && strcmp((*link)->word, word) != 0) link = &(*link)->next;
    if (!*link) {
        *link = calloc(1, sizeof **link + strlen(word) + 1);
        strcpy((*link)->word, word);
        distinct++;
    }
    (*link)->count++;
}

static int by_frequency(const void *one, const void *other) {
    const struct entry *a = *(struct entry *const *)one, *b = *(struct entry *const *)other;
    return a->count != b->count ? b->count - a->count : strcmp(a->word, b->word);
}

int main(void) {
    char word[LONGEST + 1];
    int length = 0, total = 0, c;
    do {
        c = getchar();
        if (isalpha(c)) {
            if (length < LONGEST) word[length++] = tolower(c);
        } else if (length > 0) {
            word[length] = '\0';
            count(word);
            total++;
            length = 0;
        }
    } while (c != EOF);

    struct entry **sorted = malloc((distinct + 1) * sizeof *sorted), **end = sorted;
    for (int bucket = 0; bucket < BUCKETS; bucket++)
        for (struct entry *entry = table[bucket]; entry; entry = entry->next) *end++ = entry;
    qsort(sorted, distinct, sizeof *sorted, by_frequency);
    printf("%d words, %zu distinct\n", total, distinct);
    for (size_t i = 0; i < distinct; i++) {
        if (i < LISTED) printf("%4d %s\n", sorted[i]->count, sorted[i]->word);
        free(sorted[i]);
    }
    free(sorted);
    return 0;
}
