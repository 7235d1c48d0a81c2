/* Names from inside flex's scanners, and names that are the program's own. */
%option noyywrap yylineno
%{
static int yy_limit = 10, yy_step = 1;
static void yy_begin(int condition) { BEGIN(condition); }
#define yy_length 1 +
%}
%%
a       printf("%d unread\n", (int) (yy_n_chars - (yy_c_buf_p - YY_CURRENT_BUFFER->yy_ch_buf)));
b\nc\n  {
    /* yyless(2), by hand */
    YY_LESS_LINENO(2);
    *yy_cp = yy_hold_char;
    YY_RESTORE_YY_MORE_OFFSET
    yy_c_buf_p = yy_cp = yy_bp + 2 - YY_MORE_ADJ;
    YY_DO_BEFORE_ACTION;
    printf("%d bytes, line %d, %c\n", yyleng, yylineno, *yytext_ptr);
}
c       { yy_begin(INITIAL); printf("%d\n", yy_length yy_limit + yy_step); }
d       { if (yyleng > 1) REJECT; printf("%d\n", yy_buffer_stack[yy_buffer_stack_top] == YY_CURRENT_BUFFER); }
e       { (void) yy_current_state; (void) yy_full_match; (void) yy_lp; if (0) goto find_rule; }
f       { yy_init_buffer(YY_CURRENT_BUFFER, stdin); yy_load_buffer_state(); yyensure_buffer_stack(); }
.|\n    ;
%%
int main(void)
{
    yy_scan_string("ab\nc\ndef skipped a");
    yylex();
    return yylex_destroy();
}
