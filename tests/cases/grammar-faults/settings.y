%require "4.0"
%define api.pur
%define lr.type glr
%define parse.error verbose
%define parse.error detailed
%define api.error.type {Error}
%define api.token.prefix {a b}
%define api.value.type union
%union { int number; }
%code imports { }
%parse-param { * }
%%
s: 'x' ;
