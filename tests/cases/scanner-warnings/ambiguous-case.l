%option caseless
%s A
%%
[X-b]
[[:^lower:]0]
<A,A>z
