/* Indents each line of C source by the brackets that are open at its start. */

%option noyywrap noinput nounput nodefault

%{
static int depth;

static void indent(int levels)
{
    for (; levels > 0; levels--)
        fputs("    ", yyout);
}
%}

/* INITIAL is the start of a line, and LINE the rest of it. */
%x LINE

BLANK       [ \t]
COMMENT     "/*"([^*]|"*"+[^*/])*"*"+"/"|"//".*
STRING      \"([^"\\\n]|\\(.|\n))*\"|'([^'\\\n]|\\.)*'

%%

{BLANK}+                    ;
\r?\n                       ECHO;
"#"([^\\\n]|\\(.|\n))*      ECHO;
[})\]]                      |
case[^[:alnum:]_]           |
default{BLANK}*:            { indent(depth - 1); yyless(0); BEGIN(LINE); }
.                           { indent(depth); yyless(0); BEGIN(LINE); }

<LINE>{
    {COMMENT}|{STRING}      ECHO;
    [{(\[]                  { ECHO; depth++; }
    [})\]]                  { ECHO; depth -= depth > 0; }
    \n                      { ECHO; BEGIN(INITIAL); }
    .                       ECHO;
}

%%

int main(void)
{
    return yylex();
}
