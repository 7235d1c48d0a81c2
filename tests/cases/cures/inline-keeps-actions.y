%language "rust"
%token <i64> NUMBER
%%
e <i64>: NUMBER | e op e { $2($1, $3) } ;
op <fn(i64, i64) -> i64>
    : '+' { println!("sum"); i64::wrapping_add }
    | '*' { println!("product"); i64::wrapping_mul }
    ;
