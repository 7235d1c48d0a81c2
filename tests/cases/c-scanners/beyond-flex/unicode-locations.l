/* Characters, their lines and columns, and bytes that are no UTF-8. */
%option unicode locations main
%{
#ifdef __cplusplus
#define input yyinput
#endif
#define SHOW() printf("%s %d.%d-%d.%d\n", yytext, \
    yylloc.first_line, yylloc.first_column, yylloc.last_line, yylloc.last_column)
#define YY_INVALID_UTF8(offset) printf("invalid at %d, column %d\n", (int) (offset), yycolumn)
%}
%%
\p{L}+      SHOW();
"<"[^>]*">" { yyless(1); SHOW(); }
\$          yymore();
#           input();
%           { unput(' '); }
[ \n>]      ;
<<EOF>>     { SHOW(); yyterminate(); }
