%%
text: words | text words ;
words: 'w' | words 'w' ;
