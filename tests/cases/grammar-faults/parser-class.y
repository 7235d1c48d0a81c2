%skeleton "lalr1.cc"
%define api.value.type variant
%define api.token.constructor
%token <std::vector<int>> LIST
%%
s: LIST ;
