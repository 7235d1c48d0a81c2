%x COMMENT
%%
<COMENT>a       ;
<STRING>a       ;
<=              {
                    return 1;
                }
<COMMENT> a     ;
}
b
{
    return 2;
}
<COMMENT>{
    c           ;
