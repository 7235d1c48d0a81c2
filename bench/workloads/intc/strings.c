/* Formats words into a text, hashes it byte by byte, searches it, and finds edit distances. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS = 20000, LONGEST = 24 };

const char *const stems[] = {"grammar", "token", "state", "reduce", "shift", "lookahead", "goal"};
char words[WORDS][LONGEST], text[WORDS * LONGEST];

int distance(const char *one, const char *other) {
    int row[LONGEST], length = strlen(other);
    for (int j = 0; j <= length; j++) row[j] = j;
    for (int i = 0; one[i]; i++) {
        int diagonal = row[0];
        char letter = one[i];
        row[0] = i + 1;
        for (int j = 1; j <= length; j++) {
            int best = letter == other[j - 1] ? diagonal : diagonal + 1;
            diagonal = row[j];
            if (diagonal + 1 < best) best = diagonal + 1;
            if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
            row[j] = best;
        }
    }
    return row[length];
}

int main(int argc, char **argv) {
    int rounds = atoi(argv[1]);
    long total = 0, seed = 1;
    for (int round = 0; round < rounds; round++) {
        char *end = text;
        for (int i = 0; i < WORDS; i++) {
            seed = seed * 16807 % 2147483647;
            int length = sprintf(words[i], "%s%ld ", stems[seed % 7], seed % 1000);
            strcpy(end, words[i]);
            end += length;
        }
        long hash = 0;
        for (const char *next = text; *next; next++) hash = (hash * 31 + *next) & 0xFFFFFF;
        total += hash;
        for (char *found = strstr(text, "token1"); found; found = strstr(found + 1, "token1")) total++;
        for (int i = 1; i < WORDS; i++)
            if (strcmp(words[i - 1], words[i]) < 0) total++;
        for (int i = 1; i <= 2000; i++) total += distance(words[i - 1], words[i]);
    }
    printf("%ld\n", total);
}
