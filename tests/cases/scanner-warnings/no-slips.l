/* Each line resembles a slip, and is meant as it stands. */
D       [0-9]
ID      [a-z]+
ASSIGN  :=
EQUAL   = /* one sign */
%%
        int depth = 0;
        if (depth) { puts(
            "text"); }
        else { return 0; }
D{D}+|ID|{ID}"!"    ;
{ASSIGN}|{EQUAL}    *yytext = 0;
'.'|'\\n'|''        ;
'[^']+'             ;
[+|,][a-z,][\b]     ;
\b                  ;
"/*"                { int c; while ((c = input()) != EOF && c != 0) ; }
