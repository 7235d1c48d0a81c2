/* flags: -k */
%define parse.error verbose
%define api.symbol.prefix {S_}
%token END 0 "the \"end\"" FAR 70000 "what??!" a.b QUOTE "it's" SLASH "\\" COMMENT "*/"
%code {
#include <stdio.h>
static int code;
static int yylex(void) { return code; }
static void yyerror(const char *message) { puts(message); }
}
%%
my-start: '\n' { puts("never"); } '"' | a.b '\\' FAR QUOTE SLASH COMMENT "<=" ;
%%
int main(void)
{
    static const int codes[] = {END, FAR, QUOTE, SLASH, COMMENT, '"', '\\', 69999, 70001};
    int index;
    for (index = 0; yytname[index]; ++index)
        puts(yytname[index]);
    for (index = 0; index < 9; ++index) {
        code = codes[index];
        yyparse();
    }
    printf("%d %d %d %d\n", YYNTOKENS, YYNNTS, YYNRULES, YYNSTATES);
    printf("%d %d %d %d\n", S_FAR, S_YYACCEPT, YYTRANSLATE(FAR), yynerrs);
    return 0;
}
