%option unicode extended
%%
\p{Klingon}         ;
\u{D800}            ;
(?<1>a)             ;
a/(?<x>b)           ;
a~(?<x>b)           ;
(?<x>a(?<x>b))      ;
a&                  ;
