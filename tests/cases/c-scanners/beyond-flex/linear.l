/* Inputs on which a quadratic scanner would take hours. The text arrives in small pieces. */
%option noyywrap noinput
%{
#define LENGTH 500000
static long left, tokens;
static const char *ending;

static int produce(char *buffer, int most)
{
    int count = 0;
    for (; count < most && count < 50 && left > 0; --left)
        buffer[count++] = 'a';
    if (count == 0 && *ending)
        buffer[count++] = *ending++;
    return count;
}
#define YY_INPUT(buffer, result, most) result = produce(buffer, most);
%}
%x BACK LONG CONTEXT SEARCH LESS PUSH
%%
<BACK>a|a*b             ++tokens;
<LONG>a+                tokens = yyleng;
<CONTEXT>a/a*b          ++tokens;
<SEARCH>(a|a+c)/a*b     ++tokens;
<LESS>aa|a*b            { ++tokens; yyless(1); }
<PUSH>b                 { long i; for (i = 0; i < LENGTH; ++i) unput('a'); BEGIN BACK; }
<*>.                    ;
%%
static void run(const char *name, int condition, long length, const char *end)
{
    left = length;
    ending = end;
    tokens = 0;
    BEGIN condition;
    yylex();
    printf("%s: %ld\n", name, tokens);
    yylex_destroy();
}

int main(void)
{
    run("backing up", BACK, LENGTH, "");
    run("one token", LONG, 8 * LENGTH, "");
    run("trailing context", CONTEXT, LENGTH, "b");
    run("variable trailing context", SEARCH, LENGTH, "b");
    run("yyless", LESS, LENGTH, "");
    run("unput", PUSH, 0, "b");
    return 0;
}
