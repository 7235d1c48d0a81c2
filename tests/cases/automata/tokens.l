%x COMMENT
%%
^#.*            return DIRECTIVE;
[a-z]+          { yylval = intern(yytext); return NAME; }
[-+]            return *yytext;
"--"            { yyless(1); return '-'; }
[0-9]+          return classify(yytext);
"/*"            BEGIN(COMMENT);
<COMMENT>"*/"   BEGIN INITIAL;
<COMMENT>"*"    if (strict) BEGIN(INITIAL);
<COMMENT>[^*]+  ;
<COMMENT><<EOF>> return UNCLOSED;
[ \n]+          ;
