/* A C-like language with a nonterminal for each level of precedence. */
%code requires { typedef unsigned long hash; }
%code {
#include "checksum.h"
}
%union { hash hash; const char *text; }
%token <hash> NAME NUMBER STRING TYPE
%token IF ELSE WHILE FOR RETURN BREAK
%token AND OR EQUAL UNEQUAL AT_MOST AT_LEAST LEFT RIGHT INCREMENT DECREMENT ARROW ADD_TO
%nterm <hash> definitions definition type parameters block statements statement arguments
%nterm <hash> expression choice disjunction conjunction bit_or bit_xor bit_and equality
%nterm <hash> relation shift sum product unary postfix primary
%expect 1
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
| IF '(' expression ')' statement    { $$ = MIX($3, $5, 11); }
| IF '(' expression ')' statement ELSE statement { $$ = MIX($3 + $5, $7, 12); }
| WHILE '(' expression ')' statement { $$ = MIX($3, $5, 13); }
| FOR '(' expression ';' expression ';' expression ')' statement { $$ = MIX($3 + $5, $7 + $9, 14); }
| RETURN expression ';'              { $$ = MIX($2, 0, 15); }
| BREAK ';'                          { $$ = 16; }
;
arguments: expression | arguments ',' expression { $$ = MIX($1, $3, 17); } ;

expression:
  choice
| unary '=' expression                       { $$ = MIX($1, $3, 18); }
| unary ADD_TO expression                    { $$ = MIX($1, $3, 19); }
;
choice:
  disjunction
| disjunction '?' expression ':' choice      { $$ = MIX($1 + $3, $5, 20); }
;
disjunction:
  conjunction
| disjunction OR conjunction                 { $$ = MIX($1, $3, 21); }
;
conjunction:
  bit_or
| conjunction AND bit_or                     { $$ = MIX($1, $3, 22); }
;
bit_or:
  bit_xor
| bit_or '|' bit_xor                         { $$ = MIX($1, $3, 23); }
;
bit_xor:
  bit_and
| bit_xor '^' bit_and                        { $$ = MIX($1, $3, 24); }
;
bit_and:
  equality
| bit_and '&' equality                       { $$ = MIX($1, $3, 25); }
;
equality:
  relation
| equality EQUAL relation                    { $$ = MIX($1, $3, 26); }
| equality UNEQUAL relation                  { $$ = MIX($1, $3, 27); }
;
relation:
  shift
| relation '<' shift                         { $$ = MIX($1, $3, 28); }
| relation '>' shift                         { $$ = MIX($1, $3, 29); }
| relation AT_MOST shift                     { $$ = MIX($1, $3, 30); }
| relation AT_LEAST shift                    { $$ = MIX($1, $3, 31); }
;
shift:
  sum
| shift LEFT sum                             { $$ = MIX($1, $3, 32); }
| shift RIGHT sum                            { $$ = MIX($1, $3, 33); }
;
sum:
  product
| sum '+' product                            { $$ = MIX($1, $3, 34); }
| sum '-' product                            { $$ = MIX($1, $3, 35); }
;
product:
  unary
| product '*' unary                          { $$ = MIX($1, $3, 36); }
| product '/' unary                          { $$ = MIX($1, $3, 37); }
| product '%' unary                          { $$ = MIX($1, $3, 38); }
;
unary:
  postfix
| '-' unary                                  { $$ = MIX($2, 0, 39); }
| '!' unary                                  { $$ = MIX($2, 0, 40); }
| '~' unary                                  { $$ = MIX($2, 0, 41); }
| '*' unary                                  { $$ = MIX($2, 0, 42); }
| '&' unary                                  { $$ = MIX($2, 0, 43); }
| INCREMENT unary                            { $$ = MIX($2, 0, 44); }
| DECREMENT unary                            { $$ = MIX($2, 0, 45); }
;
postfix:
  primary
| postfix '[' expression ']'                 { $$ = MIX($1, $3, 46); }
| postfix '(' ')'                            { $$ = MIX($1, 0, 47); }
| postfix '(' arguments ')'                  { $$ = MIX($1, $3, 48); }
| postfix '.' NAME                           { $$ = MIX($1, $3, 49); }
| postfix ARROW NAME                         { $$ = MIX($1, $3, 50); }
| postfix INCREMENT                          { $$ = MIX($1, 0, 51); }
| postfix DECREMENT                          { $$ = MIX($1, 0, 52); }
;
primary:
  NAME                                       { $$ = MIX($1, 0, 53); }
| NUMBER                                     { $$ = MIX($1, 0, 54); }
| STRING                                     { $$ = MIX($1, 0, 55); }
| '(' expression ')'                         { $$ = MIX($2, 0, 56); }
;
