/* Also LL(1). The value of `error` is the error that began the recovery, reported or not. */
%language "rust"
%%
all <Vec<String>>: item* ;
item <String>
    : 'a' 'b' ';'   { "ab".into() }
    | error[e] ';'  { format!("{:?} {}", $e.span, $e) }
    ;
%%
pub fn check() {
    let run = |text: &str| {
        let tokens = text.char_indices().map(|(at, it)| (Token::from_char(it).ok_or(it), at..at + 1));
        let Recovered { value, errors } = parse_recovering(tokens);
        (value.unwrap().join("|"), errors.len())
    };
    assert_eq!(run("ab;aaba;ab;"), ("ab|4..5 unexpected 'a', expected 'b'|ab".into(), 1));
    let twice = "1..2 unexpected ';', expected 'b'|3..4 unexpected 'a', expected 'b'";
    assert_eq!(run("a;aa;"), (twice.into(), 1));
    assert_eq!(run("a?b;"), ("1..2 unexpected invalid token, expected 'b'".into(), 1));
}
