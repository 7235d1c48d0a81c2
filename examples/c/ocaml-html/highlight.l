/* Turns OCaml source into HTML. */

%option noyywrap noinput nounput nodefault stack noyy_top_state

%{
static void escaped(const char *text, int length)
{
    for (int i = 0; i < length; i++) {
        switch (text[i]) {
        case '&': fputs("&amp;", stdout); break;
        case '<': fputs("&lt;", stdout); break;
        case '>': fputs("&gt;", stdout); break;
        case '"': fputs("&quot;", stdout); break;
        default: putchar(text[i]);
        }
    }
}

#define TEXT() escaped(yytext, yyleng)
#define OPEN(kind) (fputs("<span class=\"" kind "\">", stdout), TEXT())
#define CLOSE() fputs("</span>", stdout)
#define SPAN(kind) (OPEN(kind), CLOSE())
%}

%x COMMENT

STRING      \"([^"\\]|\\(.|\n))*\"
CHARACTER   '([^'\\\n]|\\([\\'"ntbr ]|[0-9]{3}|x[[:xdigit:]]{2}))'
TAIL        [[:alnum:]_']*

%%

and|as|assert|begin|class|do|done|downto|else|end|exception|external|false|for      |
fun|function|functor|if|in|include|lazy|let|match|method|module|mutable|new|object  |
of|open|rec|sig|struct|then|to|true|try|type|val|when|while|with                    SPAN("keyword");

[[:lower:]_]{TAIL}          TEXT();
[[:upper:]]{TAIL}           SPAN("constructor");
[0-9][[:alnum:]_.]*         SPAN("number");
{STRING}|{CHARACTER}        SPAN("string");

<*>"(*"                     { OPEN("comment"); yy_push_state(COMMENT); }
<COMMENT>{
    "*)"                    { TEXT(); CLOSE(); yy_pop_state(); }
    {STRING}|{CHARACTER}    TEXT(); /* OCaml lets no comment end inside a string. */
    <<EOF>>                 { CLOSE(); yy_pop_state(); }
}

<*>.|\n                     TEXT();

%%

int main(void)
{
    puts("<!DOCTYPE html><meta charset=\"utf-8\"><title>OCaml</title>");
    puts("<style>.keyword { font-weight: bold } .comment { color: gray }");
    puts(".constructor { color: navy } .number, .string { color: green }</style>");
    puts("<pre>");
    yylex();
    puts("</pre>");
    return 0;
}
