%s S
%%
^a  ;
<S>a|b  ;
