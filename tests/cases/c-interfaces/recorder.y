/* Parses each line of its input, and records every call between the parser and its user. The test
   adds the directives, and macros such as LOCATED and TOKEN() to match. */

%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define YYINITDEPTH 6
#define YYMAXDEPTH 40
#define YYFPRINTF(File, ...) ((void) (File), printf(__VA_ARGS__))

static const char *line, *next;
static int starved;
#define YYMALLOC(Size) (starved ? NULL : malloc(Size))
#define YYFREE free
}

%code requires {
typedef int *cell;
typedef int count;
}

%code {
#if PARAMETERS
# define AND_PARAMETERS , int *calls, const char *tag
# define AND_ARGUMENTS , calls, tag
# define COUNT_CALL() (*calls += *tag == 't')
#else
# define AND_PARAMETERS
# define AND_ARGUMENTS
# define COUNT_CALL() ((void) 0)
#endif

#ifndef UNKNOWN
# define UNKNOWN 9999
#endif

#if LOCATED
# define SHOW(At) printf(" %d-%d", (At).first_column, (At).last_column)
# define IF_LOCATED(...) __VA_ARGS__
#else
# define SHOW(At) ((void) 0)
# define IF_LOCATED(...)
#endif
#define DID(What, At) (COUNT_CALL(), printf("%s", What), SHOW(At), printf(" [%d]\n", yychar))

static cell boxed(int number)
{
    cell box = (cell) malloc(sizeof *box);
    *box = number;
    return box;
}

static int opened(cell box)
{
    int number = *box;
    free(box);
    return number;
}

static void release(int code, YYSTYPE *value)
{
    cell box;
    memcpy(&box, value, sizeof box);
    if (code == TOKEN(NUMBER))
        free(box);
}

static int scan(YYSTYPE *value IF_LOCATED(, YYLTYPE *at))
{
    static const char letters[] = "+*<();,eaynmbcwgl~?";
    static const int codes[] = {
        TOKEN(PLUS), TOKEN(TIMES), TOKEN(LESS), TOKEN(OPEN), TOKEN(CLOSE), TOKEN(SEMICOLON),
        TOKEN(COMMA), TOKEN(FAIL), TOKEN(ABORT), TOKEN(ACCEPT), TOKEN(NO_MEMORY), TOKEN(MIDDLE),
        TOKEN(BACK_UP), TOKEN(CLEAR), TOKEN(SWAP), TOKEN(GO_ON), TOKEN(LONG), BUILT_IN(error),
        BUILT_IN(UNDEF)};
    char letter = *next;
    IF_LOCATED(at->first_column = (int) (next - line); at->last_column = at->first_column + 1;)
    printf("read %c\n", letter ? letter : '$');
    if (!letter)
        return (next - line) % 2 ? -1 : 0;
    ++next;
#if !CORRECTED /* Bison keeps the memory of one trial for the next, and so asks less often. */
    starved |= letter == 's';
#endif
    if (letter >= '0' && letter <= '9') {
        cell box = boxed(letter - '0');
        memcpy(value, &box, sizeof box);
        return TOKEN(NUMBER);
    }
    if (letter == 's')
        return TOKEN(OPEN);
    return strchr(letters, letter) ? codes[strchr(letters, letter) - letters] : UNKNOWN;
}

#if YYPULL && YYPURE
static int yylex(YYSTYPE *value IF_LOCATED(, YYLTYPE *at) AND_PARAMETERS)
{
    COUNT_CALL();
    return scan(value IF_LOCATED(, at));
}
#elif YYPULL && PARAMETERS
static int yylex(int *calls, const char *tag)
{
    COUNT_CALL();
    return scan(&yylval IF_LOCATED(, &yylloc));
}
#elif YYPULL
static int yylex(void) { return scan(&yylval IF_LOCATED(, &yylloc)); }
#endif

#define ERRORS_LOCATED (LOCATED && (YYPURE == 2 || (YYPURE && PARAMETERS)))
static void yyerror(
#if ERRORS_LOCATED
    const YYLTYPE *at,
#endif
#if PARAMETERS
    int *calls, const char *tag,
#endif
    const char *message)
{
    COUNT_CALL();
    printf("yyerror: %s", message);
#if ERRORS_LOCATED
    SHOW(*at);
#endif
    puts("");
}
}

%token <cell> NUMBER "number"
%token PLUS "+" TIMES "*" LESS "<" OPEN "(" CLOSE ")" SEMICOLON ";" COMMA ","
%token FAIL ABORT ACCEPT NO_MEMORY MIDDLE BACK_UP CLEAR SWAP GO_ON
%token LONG "a name that is so long that a message about it cannot fit into the room that a parser keeps at hand for its messages"
%nterm <cell> comparison sum product factor
%nterm <count> statements below
%nonassoc "<"

%destructor { COUNT_CALL(); printf("destroy %d", opened($$)); SHOW(@$); puts(""); } <cell>
%destructor { printf("destroy the count %d\n", $$); } <*>
%destructor { printf("destroy a symbol"); SHOW(@$); puts(""); } <>
%printer { COUNT_CALL(); YYFPRINTF(yyo, "%d", *$$); } <cell>
%initial-action { IF_LOCATED((@$).first_column = (@$).last_column = -1;) puts("start"); }

%%

input: statements { printf("%d statements, %d errors\n", $1, yynerrs); } ;

statements:
  %empty                    { $$ = 0; DID("none", @$); }
| statements statement      { $$ = $1 + 1; DID(YYRECOVERING() ? "recovering" : "more", @2); }
;

statement:
  comparison ";"            { printf("= %d\n", opened($1)); }
| error ";"                 { DID("skipped", @1); }
| GO_ON error               { DID("go on", @$); yyerrok; }
| FAIL NUMBER               { DID("fail", @$); free($2); YYERROR; }
| ABORT                     { DID("abort", @$); YYABORT; }
| ACCEPT                    { DID("accept", @$); YYACCEPT; }
| NO_MEMORY                 { DID("no memory", @$); YYNOMEM; }
| MIDDLE <count>{ $$ = 7; DID("middle", @$); }[seven] below LONG { printf("%d\n", $seven + $below); }
| BACK_UP                   { DID("back up", @$); YYBACKUP(TOKEN(MIDDLE), yylval); }
| BACK_UP BACK_UP BACK_UP
| "," BACK_UP               { DID("back up", @$); YYBACKUP(TOKEN(MIDDLE), yylval); }
| clear nothing
| SWAP                      { DID("swap", @$); release(yychar, &yylval); yychar = TOKEN(OPEN); }
| SWAP SWAP
;

clear: CLEAR { DID("clear", @$); release(yychar, &yylval); yyclearin; } | CLEAR CLEAR ;
nothing: %empty ;
below: %empty { $$ = $<count>0 + $<count>-2; if ($$ > 8) break; $$ = 0; } ;

comparison:
  sum
| comparison "<" comparison { $$ = boxed(opened($1) < opened($3)); DID("less", @$); }
;
sum:
  product                   { $$ = $1; }
| sum "+" product           { $$ = boxed(opened($1) + opened($3)); DID("add", @$); }
;
product:
  factor
| product "*" factor        { $$ = boxed(opened($1) * opened($3) % 1000); DID("multiply", @$); }
;
factor:
  NUMBER
| "(" comparison ")"        { $$ = $2; DID("group", @$); }
| "(" error ")"             { $$ = boxed(-1); DID("bad group", @2); yyerrok; }
;

%%

#if CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context AND_PARAMETERS)
{
    yysymbol_kind_t expected[YYNTOKENS];
    int total = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    int index;
    COUNT_CALL();
    printf("found %s", yysymbol_name(yypcontext_token(context)));
    SHOW(*yypcontext_location(context));
    for (index = 0; index < total; ++index)
        printf(", not %s", yysymbol_name(expected[index]));
    total = yypcontext_expected_tokens(context, NULL, 0);
    printf(": %d %d\n", total, yypcontext_expected_tokens(context, expected, 3));
    return starved ? 2 : 0;
}
#endif

static int parse(int *calls, const char *tag)
{
#if YYPUSH
    static yypstate *parser;
    int status;
# if YYPULL
    if (strlen(line) % 2) {
        yypstate_delete(parser);
        parser = NULL;
# endif
#endif
#if YYPULL && PARAMETERS
        return yyparse(calls, tag);
#elif YYPULL
        return (void) calls, (void) tag, yyparse();
#endif
#if YYPUSH
# if YYPULL
    }
# endif
    (void) calls, (void) tag;
    if (!parser)
        parser = yypstate_new();
    do {
# if YYPURE
        static YYSTYPE value;
        IF_LOCATED(static YYLTYPE at;)
        int code = scan(&value IF_LOCATED(, &at));
        status = yypush_parse(parser, code, &value IF_LOCATED(, &at) AND_ARGUMENTS);
# else
        yychar = scan(&yylval IF_LOCATED(, &yylloc));
        status = yypush_parse(parser AND_ARGUMENTS);
# endif
# if !SIMPLE
        if (status == YYPUSH_MORE && !starved)
            printf("%d may follow\n", yypstate_expected_tokens(parser, NULL, 0));
# endif
    } while (status == YYPUSH_MORE);
    if (status == 2 || strlen(line) > 12) {
        yypstate_delete(parser);
        parser = NULL;
    }
    return status;
#endif
}

int main(void)
{
    char text[200];
    while (fgets(text, sizeof text, stdin)) {
        int calls = 0, status;
        text[strcspn(text, "\n")] = '\0';
        printf("\n> %s\n", text);
        line = next = text + (*text == 'T');
#if TRACED
        yydebug = *text == 'T';
#endif
        starved = 0;
        status = parse(&calls, "tag");
        printf("status %d after %d calls\n", status, calls);
    }
    return 0;
}
