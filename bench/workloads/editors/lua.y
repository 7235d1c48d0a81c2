/* Lua 5.4, in plain rules that grmtools reads too. It gets all from the first %left on. */
%language "rust"
%define api.tree lossless
%define api.token.derive {Clone, Copy, Debug}
%start chunk

%token NAME NUMBER STRING
%token AND "and" BREAK "break" DO "do" ELSE "else" ELSEIF "elseif" END "end" FALSE "false"
%token FOR "for" FUNCTION "function" GOTO "goto" IF "if" IN "in" LOCAL "local" NIL "nil" NOT "not"
%token OR "or" REPEAT "repeat" RETURN "return" THEN "then" TRUE "true" UNTIL "until" WHILE "while"
%token SAME "==" DIFFERENT "~=" AT_MOST "<=" AT_LEAST ">=" LEFT "<<" RIGHT ">>" FLOOR "//"
%token JOIN ".." ELLIPSIS "..." MARK "::"
%trivia SPACE COMMENT
%label expression "expression" statement "statement" NAME "name" NUMBER "number" STRING "string"

%left "or"
%left "and"
%left '<' '>' "<=" ">=" "~=" "=="
%left '|'
%left '~'
%left '&'
%left "<<" ">>"
%right ".."
%left '+' '-'
%left '*' '/' "//" '%'
%right "not" '#'
%right '^'
%%
/* This comes first, and so a `(` continues a call where it could also begin a statement. */
prefix: variable | call | '(' expression ')' ;

chunk: block ;
block: statements | statements return_statement ;
statements: | statements statement ;
statement
    : ';'
    | variables '=' expressions
    | call
    | "::" NAME "::"
    | "break"
    | "goto" NAME
    | "do" block "end"
    | "while" expression "do" block "end"
    | "repeat" block "until" expression
    | "if" expression "then" block branches "end"
    | "if" expression "then" block branches "else" block "end"
    | "for" NAME '=' expression ',' expression "do" block "end"
    | "for" NAME '=' expression ',' expression ',' expression "do" block "end"
    | "for" names "in" expressions "do" block "end"
    | "function" path body
    | "function" path ':' NAME body
    | "local" "function" NAME body
    | "local" locals
    | "local" locals '=' expressions
    ;
branches: | branches "elseif" expression "then" block ;
return_statement: "return" | "return" ';' | "return" expressions | "return" expressions ';' ;
path: NAME | path '.' NAME ;
names: NAME | names ',' NAME ;
locals: local_name | locals ',' local_name ;
local_name: NAME | NAME '<' NAME '>' ;
variables: variable | variables ',' variable ;
expressions: expression | expressions ',' expression ;

variable: NAME | prefix '[' expression ']' | prefix '.' NAME ;
call: prefix arguments | prefix ':' NAME arguments ;
arguments: '(' ')' | '(' expressions ')' | table | STRING ;
body: '(' ')' block "end" | '(' parameters ')' block "end" ;
parameters: names | names ',' "..." | "..." ;
table: '{' '}' | '{' fields '}' | '{' fields ',' '}' | '{' fields ';' '}' ;
fields: field | fields ',' field | fields ';' field ;
field: '[' expression ']' '=' expression | NAME '=' expression | expression ;

expression
    : "nil" | "false" | "true" | NUMBER | STRING | "..." | "function" body | prefix | table
    | expression "or" expression
    | expression "and" expression
    | expression '<' expression
    | expression '>' expression
    | expression "<=" expression
    | expression ">=" expression
    | expression "~=" expression
    | expression "==" expression
    | expression '|' expression
    | expression '~' expression
    | expression '&' expression
    | expression "<<" expression
    | expression ">>" expression
    | expression ".." expression
    | expression '+' expression
    | expression '-' expression
    | expression '*' expression
    | expression '/' expression
    | expression "//" expression
    | expression '%' expression
    | "not" expression
    | '#' expression
    | '-' expression %prec "not"
    | '~' expression %prec "not"
    | expression '^' expression
    ;
