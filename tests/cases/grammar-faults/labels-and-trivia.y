%token SPACE
%trivia SPACE error s
%label s "one" s "two"
%%
s: 'a' SPACE ;
