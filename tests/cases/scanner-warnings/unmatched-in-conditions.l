%option nodefault unicode
%x STRING EMPTY
%%
[\0-\x7F]
<STRING>[^"]+
