%skeleton "lalr1.cc"
%locations
%define namespace "old"
%define parser_class_name {Reader}
%define filename_type {std::string}
%define variant
%define lex_symbol
%%
s: 'a' ;
