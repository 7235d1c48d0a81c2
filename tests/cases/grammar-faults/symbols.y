%token NUMBER 300 NAME 300
%token <int> COUNT
%type <long> COUNT
%left '+'
%right '+'
%token '-' 7
%nterm term 5
%destructor { } expression expression
%%
expression: expresion '+' term | STRING | term %prec term ;
term: NUMBER | NAME %empty ;
NUMBER: '0' ;
