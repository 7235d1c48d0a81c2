%option extended
%%
x[0-9]+?y
"<"(ab){2,}?">"
z(!a)*?
q[a-c]{-}[a-z]|q
