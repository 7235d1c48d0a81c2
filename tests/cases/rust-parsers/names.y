/* Also LL(1). The names of tokens, and user's names that could meet the parser's own. */
%language "rust"
%code {
#[allow(dead_code)]
type Result = ();
}
%parse-param {input: u8} {self_count: &mut u8}
%token END 0 "end of line" PLUS SELF "`self`" AT_MOST "<="
%%
start: PLUS '+' SELF "<=" "else if" '\n' '\'' "*/" { *self_count = format!("{input}").len() as u8 } ;
%%
pub fn check() {
    use Token::*;
    let all = [Plus, PlusLiteral, Self_, AtMost, ElseIf, Newline, Quote, StarSlash, End, Plus];
    let names: Vec<_> = all.iter().map(|token| token.kind().to_string()).collect();
    assert_eq!(names.join(" "), r"PLUS '+' `self` '<=' else if '\n' '\'' '*/' end of line PLUS");
    let mut count = 0;
    assert_eq!(parse(all.map(|token| (token, 0..0)), 100, &mut count), Ok(()));
    assert_eq!(count, 3);
}
