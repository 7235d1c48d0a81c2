/* A file of settings. The grammar has no action and no type. */
%language "rust"
%define api.tree lossless
%token NAME NUMBER
%trivia SPACE COMMENT
%label NAME "name" NUMBER "number" value "value"
%%
file: setting* ;
setting: NAME '=' value ';' ;
value: NAME | NUMBER | '[' separated_list(',', value) ']' | '{' setting* '}' ;
