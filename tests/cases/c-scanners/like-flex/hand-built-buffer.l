/* A buffer that the program builds itself has only flex's members set, and two NULs after its text. */
%option noyywrap
%%
[a-z]+  printf("%d ", yyleng);
!       { unput(' '); unput('z'); }
.|\n    ;
%%
static void scan(const char *text)
{
    size_t length = strlen(text);
    YY_BUFFER_STATE buffer = (YY_BUFFER_STATE) malloc(sizeof *buffer);
    memset(buffer, 0xA5, sizeof *buffer);
    buffer->yy_ch_buf = buffer->yy_buf_pos = (char *) calloc(length + 2, 1);
    memcpy(buffer->yy_ch_buf, text, length);
    buffer->yy_input_file = NULL;
    buffer->yy_buf_size = buffer->yy_n_chars = (int) length;
    buffer->yy_is_our_buffer = buffer->yy_at_bol = 1;
    buffer->yy_is_interactive = buffer->yy_fill_buffer = 0;
    buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_switch_to_buffer(buffer);
    yylex();
    yy_delete_buffer(buffer);
    puts("end");
}

int main(void)
{
    scan("ab cd");
    scan("text! that is long enough for loads of sixteen bytes at once");
    return yylex_destroy();
}
