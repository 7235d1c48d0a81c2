%{
#include <stdio.h>
%%
a ;
