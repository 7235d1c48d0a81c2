%{
#include <stdio.h>
}%
%%
e: 'a' ;
