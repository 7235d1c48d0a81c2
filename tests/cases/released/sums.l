%top{
#include "sums.tab.h"
}
%option reentrant bison-bridge bison-locations noyywrap nounput noinput yylineno stack
%option prefix="sums" extra-type="int *" noyy_top_state
%x NOTE
DIGIT [[:digit:]]
%{
#define YYSTYPE SUMSSTYPE
#define YYLTYPE SUMSLTYPE
#define YY_USER_ACTION yylloc->first_line = yylloc->last_line = yylineno;
%}
%%
{DIGIT}+        { yylval->NUMBER = atoi(yytext); return NUMBER; }
"#"             yy_push_state(NOTE, yyscanner);
<NOTE>{
  \n            { ++*yyextra; yy_pop_state(yyscanner); }
  .             ;
}
[ \n]           ;
.               return *yytext;
