%%
opts : %empty | opt | opts opt ;
opt  : 'a' | 'b' ;
