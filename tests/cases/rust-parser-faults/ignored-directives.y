%language "rust"
%define api.prefix {calc}
%define parse.error custom
%header
%initial-action { begin() }
%%
start: 'a' ;
