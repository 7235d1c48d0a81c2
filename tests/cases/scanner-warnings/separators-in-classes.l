%option unicode
%%
1[a–z]          ;
2[a..z]         ;
3['a'-'z']      ;
4[e|E]          ;
5[a-z, A-Z]     ;
