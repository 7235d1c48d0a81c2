digit   [0-9]
letter  [a-z]
D [0-9] 
sign = [-+]
hex=[0-9a-f]
octal   [0-7];
%%
  [0-9]+  { return 1; }
digit+  return 2;
'+'|'<='  return 3;
“if”  return 4;
"do" return 5;
{D}+  return 6;
{hex} {letter}*  return 7;
[x-z] + return 8;
(w|ε)v  return 9;
