%union { int number; char *text; }
%token <number> NUMBER "number", COUNT "number"
%token NUMBER
%token <text> NAME
%type <number> forgotten
%printer { } <real>
%%
s: NUMBER COUNT NAME %prec HIGH | '-' %dprec 1 | %empty | s ';' optional ;
optional: | '?' ;
