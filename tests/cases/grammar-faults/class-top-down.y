%skeleton "lalr1.cc"
%define lr.type ll1
%%
s: 'a' ;
