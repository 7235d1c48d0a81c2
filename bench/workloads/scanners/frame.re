/* re2c at its fastest: all text is in memory and ends in a sentinel, so there is no check for the
 * end of the buffer. Unlike flex and lexgen, it need not end `yytext` with a NUL. */
#include <stddef.h>

char *yytext;
int yyleng;
static const unsigned char *cursor;

struct yy_buffer_state *yy_scan_buffer(char *text, size_t size)
{
    cursor = (const unsigned char *) text;
    return NULL;
}

#define TOKEN(kind) \
    yytext = (char *) start, yyleng = (int) (YYCURSOR - start), cursor = YYCURSOR; \
    return kind

int yylex(void)
{
    const unsigned char *YYCURSOR = cursor, *YYMARKER, *start;
next:
    start = YYCURSOR;
/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;
[\x00] { return 0; }
RULES
*/
}
