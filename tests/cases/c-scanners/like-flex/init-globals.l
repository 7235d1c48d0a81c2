/* An allocator that drops all its memory at once, after which the scanner must start afresh. */
%option noyywrap noyyalloc noyyrealloc noyyfree stack
%x QUOTED
%%
[a-z]+     printf("word %s\n", yytext);
\"         yy_push_state(QUOTED);
<QUOTED>.  return 1;
.          ;
%%
static union { char bytes[4096]; void *aligned; } arena;
static size_t used;

void *yyalloc(yy_size_t size) { return arena.bytes + (used += (size + 15) / 16 * 16) - (size + 15) / 16 * 16; }
void *yyrealloc(void *block, yy_size_t size) { return memmove(yyalloc(size), block, size); }
void yyfree(void *block) { (void) block; }

int main(void)
{
    yy_scan_string("one \"two");
    printf("%d\n", yylex());
    memset(&arena, 0xA5, sizeof arena);
    used = 0;
    yy_init_globals();
    printf("%d %d\n", YY_START, !YY_CURRENT_BUFFER);
    yy_scan_string("three");
    return yylex();
}
