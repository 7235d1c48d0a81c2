/* A scanner over a string, in which a digit or a letter is its own token and value. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *text;
static int offset;

#define NEXT() (text[offset] ? text[offset++] : 0)
#define TRY(Text, Call) \
    do { \
        text = (Text); \
        offset = 0; \
        printf("%.30s:", text); \
        printf(" -> %d\n", Call); \
    } while (0)

/* `count` times `unit`, and then `end`. The text lasts until the next call. */
static inline const char *repeated(const char *unit, int count, const char *end)
{
    static char buffer[1 << 20];
    size_t length = strlen(unit), used = 0;
    for (; count > 0; --count, used += length)
        memcpy(buffer + used, unit, length);
    strcpy(buffer + used, end);
    return buffer;
}
