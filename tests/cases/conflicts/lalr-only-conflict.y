%%
cmd  : '<' file ';' | '<' port '!'
     | '>' file '!' | '>' port ';' ;
file : 'w' ;
port : 'w' ;
