%language "c++"
%define api.pure full
%define api.namespace {outer::}
%define api.location.file {at.hh}
%define api.token.constructor
%union name { int number; }
%%
s: 'a' ;
