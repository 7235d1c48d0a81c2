%trivia SPACE
%label s "sentence"
%%
s: 'a' ;
