%token N
%left '-'
%left '*'
%right UMINUS
%%
e: N | e '-' e | e '*' e | '-' e %prec UMINSU ;
