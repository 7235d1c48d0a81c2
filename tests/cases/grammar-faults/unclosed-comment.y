%{
/* no end
%}
%%
s: 'x' ;
