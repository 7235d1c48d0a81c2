/* Where flex gives a wrong answer. */
%array
%option main yylineno noinput nounput
%%
zx*/xy*     printf("<%s>", yytext);
r\n\n       REJECT;
keep        yymore();
less        { yyless(2); printf("[%s]", yytext); }
@           printf("line %d", yylineno);
