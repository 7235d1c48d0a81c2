/* The text that yyless keeps says whether a line starts, unless it is empty or the action has said. */
%option main
%%
"k\n  "  { printf("<k>"); yyless(2); }
^" "+    printf("<indent>");
"z;\n"   { printf("<z>"); yyless(1); }
"y;"     { printf("<y>"); yy_set_bol(1); yyless(1); }
^"x"     { printf("<x at line start>"); yyless(0); }
^";"     printf("<; at line start>");
