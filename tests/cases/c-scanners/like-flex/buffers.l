/* Buffers, their stack, strings, and a yywrap that finds more. */
%option nounput noinput
%{
static FILE *file_of(const char *text)
{
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    return file;
}
static int wraps, depth;
%}
%%
include     { yypush_buffer_state(yy_create_buffer(file_of("in nested out"), 4)); ++depth; }
nested      { yypush_buffer_state(yy_create_buffer(file_of("deep"), YY_BUF_SIZE)); ++depth; }
flush       YY_FLUSH_BUFFER;
pause       return 1;
^[a-z]+     printf("^%s", yytext);
[a-z]+      printf("<%s>", yytext);
<<EOF>>     {
                if (depth == 0)
                    yyterminate();
                --depth;
                yypop_buffer_state();
            }
%%
int yywrap(void)
{
    if (depth > 0 || wraps == 0)
        return 1;
    --wraps;
    yyin = file_of("wrapped");
    return 0;
}

int main(void)
{
    char own[] = "a text that is long enough for the fast matcher to start on pause it\0";
    char unended[] = "abc";
    YY_BUFFER_STATE first, second;

    wraps = 2;
    yyin = file_of("one include two");
    yylex();
    yyin = file_of("\nafter the end flush lost");
    yylex();
    yyrestart(file_of("\nrestarted pause lost"));
    yylex();
    yyrestart(file_of("again\n"));
    yylex();
    yy_delete_buffer(YY_CURRENT_BUFFER);

    printf("%d\n", yy_scan_buffer(unended, sizeof unended) == NULL);
    first = yy_scan_buffer(own, sizeof own);
    yylex();
    second = yy_scan_bytes("other pause words", 14);
    yylex();
    yy_switch_to_buffer(first);
    yylex();
    yy_switch_to_buffer(second);
    yylex();
    printf("\n%s\n", own);
    yy_delete_buffer(first);
    yy_delete_buffer(second);
    yy_delete_buffer(NULL);
    yy_scan_string("");
    return yylex() + yylex_destroy();
}
