digit = [0-9]
  letter [a-z]
%%
{digit}+ ;
{letter} ;
int(?![a-z]) ;
(?<=a)b ;
