%%
s: item ;
%inline item: 'a' | '(' items ')' ;
%inline items: item item? ;
