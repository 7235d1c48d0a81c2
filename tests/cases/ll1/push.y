/* Also LR. A push parser runs each action as soon as it can, and tells what may come. */
%define api.pure full
%define api.push-pull both
%define parse.error detailed
%code {
#include "prelude.h"
static int yylex(YYSTYPE *value) { return *value = NEXT(); }
static void yyerror(const char *message) { printf(" [%s]", message); }
}
%%
list: '.' | item list ;
item: 'a' 'b' { printf(" item of %c%c", $1, $2); } ;
%%
int main(void)
{
    yypstate *parser = yypstate_new();
    for (int round = 0; round < 2; ++round) {
        int status = YYPUSH_MORE;
        for (const char *next = round ? "aba." : "abab."; status == YYPUSH_MORE; ++next) {
            yysymbol_kind_t kinds[YYNTOKENS];
            YYSTYPE value = *next;
            int count = yypstate_expected_tokens(parser, kinds, YYNTOKENS);
            for (int index = 0; index < count; ++index)
                printf("%s ", yysymbol_name(kinds[index]));
            printf("<- %d:", *next);
            status = yypush_parse(parser, *next, &value);
            printf(" %d\n", status);
        }
    }
    yypstate_delete(parser);
    TRY("abab.", yyparse());
}
