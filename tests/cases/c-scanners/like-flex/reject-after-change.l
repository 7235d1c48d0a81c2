/* What REJECT goes on to was settled before the action changed the text. */
%option noyywrap
%%
abc     { yytext[1] = 'x'; REJECT; }
ab      printf("ab as %s\n", yytext);
ax      printf("ax\n");
.       ECHO;
%%
int main(void)
{
    yy_scan_string("abc abc\n");
    yylex();
    return yylex_destroy();
}
