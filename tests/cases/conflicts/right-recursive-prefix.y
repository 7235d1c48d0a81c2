%token ID
%%
s: target '=' ID | operand '.' ;
target: name fields ;
operand: value members ;
name: ID ;
value: ID ;
fields: '>' ID { set(); } | '>' ID fields { set(); } ;
members: '>' ID | '>' ID members | '>' '*' ;
