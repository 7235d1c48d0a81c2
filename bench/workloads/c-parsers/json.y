%code requires { typedef unsigned long hash; }
%code {
#include "checksum.h"
}
%union { hash hash; const char *text; }
%token <hash> STRING NUMBER
%token TRUE FALSE NIL
%nterm <hash> value object members member array elements
%%
text: value { checksum = $1; } ;
value: object | array | STRING | NUMBER | TRUE { $$ = 1; } | FALSE { $$ = 2; } | NIL { $$ = 3; } ;
object: '{' '}' { $$ = 4; } | '{' members '}' { $$ = MIX($2, 0, 5); } ;
members: member | members ',' member { $$ = MIX($1, $3, 6); } ;
member: STRING ':' value { $$ = MIX($1, $3, 7); } ;
array: '[' ']' { $$ = 8; } | '[' elements ']' { $$ = MIX($2, 0, 9); } ;
elements: value | elements ',' value { $$ = MIX($1, $3, 10); } ;
