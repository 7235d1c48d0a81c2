/* no end
%%
a ;
