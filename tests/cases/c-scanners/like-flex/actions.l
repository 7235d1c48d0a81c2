/* What actions can do to the text and the input. */
%option noyywrap yylineno stack
%{
#ifdef __cplusplus
#define input yyinput
#endif
static int entries;
%}
%s LOUD
%x NESTED
%%
    ++entries;
"/*"            {
                    int c, before = 0;
                    while ((c = input()) != 0 && !(before == '*' && c == '/'))
                        before = c;
                    printf("<%s to line %d>", c ? yytext : "open", yylineno);
                }
foobar          { ECHO; yyless(3); printf("(%s %d)", yytext, yyleng); }
two\nlines      { yyless(2); printf("<%s in %d>", yytext, yylineno); }
mega-           yymore();
kludge          printf("[%s]", yytext);
swap..          { char a = yytext[4], b = yytext[5]; unput(a); unput(b); }
^#.*            printf("<directive>");
bol             { yy_set_bol(1); }
end$            printf("<end>");
[0-9]+/px       printf("<%s pixels>", yytext);
loud            BEGIN LOUD;
<LOUD>a         putchar('A');
<LOUD>!         BEGIN(INITIAL);
<*>\(           yy_push_state(NESTED);
<NESTED>\)      { printf("<under %d>", yy_top_state()); yy_pop_state(); }
<NESTED>.       ;
stop            |
halt            return 7;
\0              printf("<NUL>");
\n              ECHO;
<<EOF>>         { printf("<EOF '%s' in %d>\n", yytext, YY_START); yyterminate(); }
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("<%d %s>", token, yytext);
    printf("%d entries, %d rules, line %d\n", entries, YY_NUM_RULES, yylineno);
    return yylex_destroy();
}
