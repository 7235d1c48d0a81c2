/* Counts the lines, words and bytes of standard input. */

%option noyywrap noinput nounput nodefault

%{
static long lines, words, bytes;
#define YY_USER_ACTION bytes += yyleng;
%}

%%

[^[:space:]]+       words++;
\n                  lines++;
[[:space:]]{-}[\n]  ;

%%

int main(void)
{
    yylex();
    printf("%ld lines, %ld words, %ld bytes\n", lines, words, bytes);
    return 0;
}
