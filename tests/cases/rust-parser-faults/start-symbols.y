%language "rust"
%start recovering Item item
%%
recovering: Item item ;
Item: 'a' ;
item: 'b' ;
