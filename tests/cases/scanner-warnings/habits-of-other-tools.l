PAIR    b|c
%%
\d+
[:alpha:]+
é+
x/y{PAIR}
one | two
three |
