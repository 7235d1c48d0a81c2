DIGIT   [0-9]
DIGIT   [0-7]
EMPTY
LOOP    a{ROUND}
ROUND   b{LOOP}
BLANK   a b
BROKEN  [a
#include <stdio.h>
%x A A INITIAL 1st
%noyywrap
%optoin yylineno
%%
{DIGTI}+    ;
{LOOP}      ;
{BLANK}     ;
{BROKEN}    ;
x{BROKEN}   ;
