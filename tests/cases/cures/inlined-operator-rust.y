%language "rust"
%token <i64> NUMBER
%type <Expr> e
%type <Op> op
%%
e: NUMBER { Expr::Number($1) }
 | e op e { Expr::binary($2, $1, $3) } ;
op: '+' { Op::Add } | '-' { Op::Subtract } ;
