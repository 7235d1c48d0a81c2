%%
lines: %empty | lines line ;
line: %empty | 'x' ';' ;
