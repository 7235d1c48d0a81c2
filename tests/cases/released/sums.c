#include "sums.tab.h"
#define YYSTYPE SUMSSTYPE
#define YYLTYPE SUMSLTYPE
#include "sums.lex.h"

int main(void) {
    int notes = 0;
    yyscan_t scanner;
    SUMSSTYPE value;
    SUMSLTYPE place = {1, 1, 1, 1};
    sumspstate *pushed = sumspstate_new();
    YY_BUFFER_STATE buffer;
    sumslex_init_extra(&notes, &scanner);
    buffer = sums_scan_string("1+2*3; # note\n4 4; -5-1;", scanner);
    sumsset_lineno(1, scanner);
    printf("status %d\n", sumsparse(scanner));
    printf("notes %d\n", *sumsget_extra(scanner));
    sums_delete_buffer(buffer, scanner);
    value.NUMBER = 9;
    printf("more %d\n", sumspush_parse(pushed, NUMBER, &value, &place, scanner) == YYPUSH_MORE);
    sumspush_parse(pushed, ';', &value, &place, scanner);
    printf("status %d\n", sumspush_parse(pushed, SUMSEOF, &value, &place, scanner));
    sumspstate_delete(pushed);
    return sumslex_destroy(scanner);
}
