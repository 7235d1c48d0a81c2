/* Two scanners at once, Bison's arguments, allocators, and the internals that programs name. */
%option reentrant bison-bridge bison-locations yylineno prefix="my" noyywrap noinput nounput
%option extra-type="struct pool *" noyyalloc noyyrealloc noyyfree
%{
typedef int YYSTYPE;
typedef struct { int first_line; } YYLTYPE;
struct pool { int blocks; };
#define YY_USER_ACTION yylloc->first_line = yylineno; yycolumn += yyleng;
static void give_back(yyscan_t yyscanner);
%}
%%
[0-9]+      { *yylval = atoi(yytext); return 'n'; }
[a-z]+      { give_back(yyscanner); *yylval = YY_AT_BOL(); return 'w'; }
^!          return '!';
[ \n]       ;
%%
static void give_back(yyscan_t yyscanner)
{
    struct yyguts_t *yyg = (struct yyguts_t *) yyscanner;
    yyless(1);
    printf("(%s %d %d %d)", yyg->yytext_r, (int) yyg->yyleng_r, yyg->yylloc_r->first_line,
        yyg->yyextra_r->blocks > 0 && YY_CURRENT_BUFFER_LVALUE->yy_ch_buf[0] == '7');
}

void *myalloc(yy_size_t size, yyscan_t scanner)
{
    ++myget_extra(scanner)->blocks;
    return malloc(size);
}

void *myrealloc(void *block, yy_size_t size, yyscan_t scanner)
{
    (void) scanner;
    return realloc(block, size);
}

void myfree(void *block, yyscan_t scanner)
{
    myget_extra(scanner)->blocks -= block != NULL;
    free(block);
}

int main(void)
{
    struct pool pool = {0};
    const char *texts[2] = {"7 ab\n!\n22", "1\n\n2 ! c"};
    yyscan_t scanners[2];
    int turn;
    printf("%d", mylex_init(NULL) != 0 && errno == EINVAL);
    for (turn = 0; turn < 2; ++turn) {
        mylex_init_extra(&pool, &scanners[turn]);
        my_scan_string(texts[turn], scanners[turn]);
        myset_lineno(10 * turn + 1, scanners[turn]);
        myset_column(0, scanners[turn]);
    }
    for (turn = 0; turn < 10; ++turn) {
        yyscan_t it = scanners[turn % 2];
        YYSTYPE value = -1;
        YYLTYPE place = {0};
        int token = mylex(&value, &place, it);
        printf("\n%d '%s' %d at %d, now %d:%d %d", token, myget_text(it), value, place.first_line,
            myget_lineno(it), myget_column(it), myget_lval(it) == &value);
    }
    mylex_destroy(scanners[0]);
    mylex_destroy(scanners[1]);
    printf("\n%d blocks left\n", pool.blocks);
    return 0;
}
