/* Code before the first rule can give tokens that an action has left pending. */
%option token-type="u8" extra-type="u8"
%%
    if yy.extra > 0 { yy.extra -= 1; return 2; }
a   { yy.extra = 2; 1 }
%%
fn main() {
    println!("{:?}", Scanner::new("aa").map(|(token, _)| token.unwrap()).collect::<Vec<_>>());
}
