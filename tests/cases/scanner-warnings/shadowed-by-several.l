%x CODE
%%
<CODE>[a-m]
<CODE>[n-z]
<CODE>^[a-z]
"=="
"=="
""
[a]{-}[a]
