%language "java"
%define api.parser.class {Reader}
%%
s: 'a' ;
