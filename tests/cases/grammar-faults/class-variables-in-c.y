%define api.namespace {outer}
%define api.value.type variant
%%
s: 'a' ;
