%union { char *text; }
%token <text> ID
%type <text> variable label
%%
statement
    : variable ':' '=' ID { assign($1, $4); }
    | label ':' ID        { mark($1, $3); }
    ;
/* What is assigned to. */
variable: ID ;
label: ID ;
