%option noyywrap
%%
print         return PRINT;
while         return WHILE;
do            return DO;
if            return IF;
then          return THEN;
else          return ELSE;
end           return END;
[a-z]+        return NAME;
[0-9]+        return NUMBER;
[-+*/()<>=;]  return yytext[0];
[ \t\n]+      ;
