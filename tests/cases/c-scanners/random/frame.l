/* The frame around random rules. The program scans a file in each start condition, and prints the
 * matches. Its second argument says how the text arrives: `bytes`, `buffer`, or in pieces of up to
 * so many bytes. */
%option noyywrap yylineno
OPTIONS
%top{
#include <stddef.h>
}
%{
#ifdef REENTRANT
#define ONLY yyscanner
#define LAST , yyscanner
#else
#define ONLY
#define LAST
#endif

static char text[1 << 16];
static size_t text_length, text_offset, largest_piece;
/* Actions that give text back spend fuel, so that scanning ends. */
static int fuel;

static int read_piece(char *buffer, size_t most)
{
    size_t length = 1 + (text_offset * 7 + 3) % largest_piece;
    length = length < most ? length : most;
    length = length < text_length - text_offset ? length : text_length - text_offset;
    memcpy(buffer, text + text_offset, length);
    text_offset += length;
    return (int) length;
}
#define YY_INPUT(buffer, result, most) result = read_piece(buffer, (size_t) most);

static void show(int rule, const char *token, int length, int line)
{
    int i;
    printf("%d %d line %d:", rule, length, line);
    for (i = 0; i <= length; ++i)
        printf(" %02x", (unsigned char) token[i]);
    putchar('\n');
}
#define SHOW(rule) show(rule, yytext, yyleng, LINE)

/* flex does not see for itself whether a line starts after yyless. */
#define NOTE_LINE_START if (yyleng > 0) yy_set_bol(yytext[yyleng - 1] == '\n')
%}
%%
RULES
%%
int main(int argc, char **argv)
{
    int condition;
    FILE *file = fopen(argv[argc - 2], "rb");
    const char *mode = argv[argc - 1];
    text_length = fread(text, 1, sizeof text, file);
    fclose(file);
    largest_piece = (size_t) atoi(mode);
    for (condition = 0; condition < CONDITIONS; ++condition) {
        char *copy = (char *) calloc(text_length + 2, 1);
#ifdef REENTRANT
        yyscan_t yyscanner;
        struct yyguts_t *yyg;
        yylex_init(&yyscanner);
        yyg = (struct yyguts_t *) yyscanner;
#endif
        memcpy(copy, text, text_length);
        text_offset = 0;
        fuel = 200;
        if (strcmp(mode, "bytes") == 0)
            yy_scan_bytes(text, (int) text_length LAST);
        if (strcmp(mode, "buffer") == 0)
            yy_scan_buffer(copy, text_length + 2 LAST);
        BEGIN condition;
        printf("condition %d\n", condition);
        while (yylex(ONLY)) {
        }
        yylex_destroy(ONLY);
        free(copy);
    }
    return 0;
}
