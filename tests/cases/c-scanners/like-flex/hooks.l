/* The macros that a program may define. */
%top{
#define YY_BUF_SIZE 3
}
%option noyywrap noinput nounput nodefault never-interactive
%{
#include <setjmp.h>
static jmp_buf escape;
static const char *remaining = "one  two 3 ?";
static int counts[YY_NUM_RULES + 1], offset;

#define YY_DECL static const char *next_word(int *start)
#define YY_INPUT(buffer, result, most) result = *remaining ? (buffer[0] = *remaining++, 1) : YY_NULL
#define YY_USER_INIT puts("first call")
#define YY_USER_ACTION ++counts[yy_act]; *start = offset; offset += yyleng;
#define YY_BREAK puts("on"); break;
#define YY_FATAL_ERROR(message) (puts(message), longjmp(escape, 1))
#define yyterminate() return NULL
#undef ECHO
#define ECHO printf("echo %s\n", yytext)

/* Names that a program may well have for itself. */
#define state 1
#define text 2
#define length 3
static int input;
%}
%%
[a-z]+      return yytext;
" "+        ;
[0-9]       ECHO;
%{
#if 0
%}
never       this is no C
%{
#endif
%}
%%
int main(void)
{
    static int start;
    if (!setjmp(escape))
        while (next_word(&start))
            printf("%s at %d\n", yytext, start);
    printf("%d %d %d, flex %d\n", counts[1], counts[2], counts[3], YY_FLEX_MAJOR_VERSION);
    return yylex_destroy() + input;
}
