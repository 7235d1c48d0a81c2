%pure_parser
%name-prefix = "calc_"
%error-verbose
%token_table
%define lr.default-reductions most
%define parse.lac "full"
%%
s: 'x' ;
