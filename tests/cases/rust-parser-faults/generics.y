%language "rust"
%define api.generics {<B: Build = Tree>}
%define api.location.type {Span<'file>}
%%
start: 'a' ;
