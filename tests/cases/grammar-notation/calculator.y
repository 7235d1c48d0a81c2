/* Without types. An inline rule brings its precedence, its action and its location. */
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%locations
%token DIGIT
%left '+' '-'
%left '*'
%%
lines: (line ';')* ;
line : '!'?[loud] sum ('=' DIGIT)?[claim]   { printf("%d %d %d\n", $loud, $sum, $claim); } ;
sum[result]
     : DIGIT
     | sum[a] operator sum[b] {
           printf("%c at %d\n", $operator, @operator.first_column);
           $result = $operator == '*' ? $a * $b : $a + ($operator == '+' ? $b : -$b);
       }
     | delimited('(', sum, ')')
     ;
%inline operator
     : '+'  { $$ = '+'; }
     | '-'  { // a comment must not swallow what follows
              $$ = '-';
            }
     | '*'  { $$ = '*'; }
     ;
%%
static int yylex(void)
{
    static const char *const text = "1+2*3;!(9-4-1)*2=7;";
    static int position;
    int c = text[position++];
    yylloc.first_column = yylloc.last_column = position;
    yylval = c >= '0' && c <= '9' ? c - '0' : 1;
    return c >= '0' && c <= '9' ? DIGIT : c;
}

int main(void) { return yyparse(); }
