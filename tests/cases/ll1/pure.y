/* Also LR. A pure parser with a prefix, parameters, locations and destructors. Every word that the
   scanner makes is freed, whatever the outcome. */
%define api.pure full
%define api.prefix {words}
%define parse.trace
%locations
%param {int *alive}
%union { char *word; }
%token <word> WORD
%type <word> words
%destructor { free($$); --*alive; } <word>
%initial-action { @$.first_column = @$.last_column = 0; }
%code {
#include "prelude.h"
static int yylex(YYSTYPE *value, YYLTYPE *place, int *alive)
{
    int code;
    place->first_column = offset;
    code = NEXT();
    place->last_column = offset;
    if (code != 'w')
        return code == '?' ? WORDSerror : code;
    ++*alive;
    value->word = (char *) malloc(1);
    return WORD;
}
static void yyerror(YYLTYPE *place, int *alive, const char *message)
{
    printf(" [%d: %s, %d alive]", place->first_column, message, *alive);
}
#define SHOW(Name, Place) printf(" %s@%d-%d", Name, (Place).first_column, (Place).last_column)
}
%%
groups: %empty | group groups ;
group: '(' inside ')' { SHOW("group", @$); } | '<' dots '>' { SHOW("dots", @2); } ;
inside: words { free($1); --*alive; } | error { SHOW("error", @1); } ;
words: '.' { $$ = (char *) malloc(1); ++*alive; } | WORD words { free($1); --*alive; $$ = $2; } ;
dots: %empty | '.' '.' dots ;
%%
int main(void)
{
    static const char *const texts[] = {"(ww.)", "(ww+w)(.)", "(w?w)", "(ww", "w", "<><........>"};
    int alive = 0;
    for (unsigned index = 0; index < sizeof texts / sizeof *texts; ++index)
        TRY(texts[index], wordsparse(&alive));
    return alive;
}
