/* A C-like language with precedence declarations. */
%code requires { typedef unsigned long hash; }
%code {
#include "checksum.h"
}
%union { hash hash; const char *text; }
%token <hash> NAME NUMBER STRING TYPE
%token IF ELSE WHILE FOR RETURN BREAK
%token AND OR EQUAL UNEQUAL AT_MOST AT_LEAST LEFT RIGHT INCREMENT DECREMENT ARROW ADD_TO
%nterm <hash> definitions definition type parameters block statements statement arguments
%nterm <hash> expression
%precedence THEN
%precedence ELSE
%right '=' ADD_TO
%right '?' ':'
%left OR
%left AND
%left '|'
%left '^'
%left '&'
%left EQUAL UNEQUAL
%left '<' '>' AT_MOST AT_LEAST
%left LEFT RIGHT
%left '+' '-'
%left '*' '/' '%'
%precedence PREFIX
%precedence '[' '(' '.' ARROW INCREMENT DECREMENT
%%
program: definitions { checksum = $1; } ;
definitions: %empty { $$ = 0; } | definitions definition { $$ = MIX($1, $2, 1); } ;
definition:
  type NAME '(' ')' block            { $$ = MIX($1, $2 + $5, 2); }
| type NAME '(' parameters ')' block { $$ = MIX($1 + $2, $4 + $6, 3); }
| type NAME '=' expression ';'       { $$ = MIX($1 + $2, $4, 4); }
;
type: TYPE | type '*' { $$ = MIX($1, 0, 5); } ;
parameters: type NAME { $$ = MIX($1, $2, 6); } | parameters ',' type NAME { $$ = MIX($1, $3 + $4, 7); } ;
block: '{' statements '}' { $$ = $2; } ;
statements: %empty { $$ = 0; } | statements statement { $$ = MIX($1, $2, 8); } ;
statement:
  block
| expression ';'
| type NAME ';'                      { $$ = MIX($1, $2, 9); }
| type NAME '=' expression ';'       { $$ = MIX($1 + $2, $4, 10); }
| IF '(' expression ')' statement %prec THEN { $$ = MIX($3, $5, 11); }
| IF '(' expression ')' statement ELSE statement { $$ = MIX($3 + $5, $7, 12); }
| WHILE '(' expression ')' statement { $$ = MIX($3, $5, 13); }
| FOR '(' expression ';' expression ';' expression ')' statement { $$ = MIX($3 + $5, $7 + $9, 14); }
| RETURN expression ';'              { $$ = MIX($2, 0, 15); }
| BREAK ';'                          { $$ = 16; }
;
arguments: expression | arguments ',' expression { $$ = MIX($1, $3, 17); } ;

expression:
  expression '=' expression                  { $$ = MIX($1, $3, 18); }
| expression ADD_TO expression               { $$ = MIX($1, $3, 19); }
| expression '?' expression ':' expression   { $$ = MIX($1 + $3, $5, 20); }
| expression OR expression                   { $$ = MIX($1, $3, 21); }
| expression AND expression                  { $$ = MIX($1, $3, 22); }
| expression '|' expression                  { $$ = MIX($1, $3, 23); }
| expression '^' expression                  { $$ = MIX($1, $3, 24); }
| expression '&' expression                  { $$ = MIX($1, $3, 25); }
| expression EQUAL expression                { $$ = MIX($1, $3, 26); }
| expression UNEQUAL expression              { $$ = MIX($1, $3, 27); }
| expression '<' expression                  { $$ = MIX($1, $3, 28); }
| expression '>' expression                  { $$ = MIX($1, $3, 29); }
| expression AT_MOST expression              { $$ = MIX($1, $3, 30); }
| expression AT_LEAST expression             { $$ = MIX($1, $3, 31); }
| expression LEFT expression                 { $$ = MIX($1, $3, 32); }
| expression RIGHT expression                { $$ = MIX($1, $3, 33); }
| expression '+' expression                  { $$ = MIX($1, $3, 34); }
| expression '-' expression                  { $$ = MIX($1, $3, 35); }
| expression '*' expression                  { $$ = MIX($1, $3, 36); }
| expression '/' expression                  { $$ = MIX($1, $3, 37); }
| expression '%' expression                  { $$ = MIX($1, $3, 38); }
| '-' expression %prec PREFIX                { $$ = MIX($2, 0, 39); }
| '!' expression %prec PREFIX                { $$ = MIX($2, 0, 40); }
| '~' expression %prec PREFIX                { $$ = MIX($2, 0, 41); }
| '*' expression %prec PREFIX                { $$ = MIX($2, 0, 42); }
| '&' expression %prec PREFIX                { $$ = MIX($2, 0, 43); }
| INCREMENT expression %prec PREFIX          { $$ = MIX($2, 0, 44); }
| DECREMENT expression %prec PREFIX          { $$ = MIX($2, 0, 45); }
| expression '[' expression ']'              { $$ = MIX($1, $3, 46); }
| expression '(' ')'                         { $$ = MIX($1, 0, 47); }
| expression '(' arguments ')'               { $$ = MIX($1, $3, 48); }
| expression '.' NAME                        { $$ = MIX($1, $3, 49); }
| expression ARROW NAME                      { $$ = MIX($1, $3, 50); }
| expression INCREMENT                       { $$ = MIX($1, 0, 51); }
| expression DECREMENT                       { $$ = MIX($1, 0, 52); }
| NAME                                       { $$ = MIX($1, 0, 53); }
| NUMBER                                     { $$ = MIX($1, 0, 54); }
| STRING                                     { $$ = MIX($1, 0, 55); }
| '(' expression ')'                         { $$ = MIX($2, 0, 56); }
;
