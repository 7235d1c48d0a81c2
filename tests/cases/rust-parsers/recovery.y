/* With `error` rules the caller gets every error, lexical ones too, and the result. */
%language "rust"
%code { use std::ops::Range; }
%token <u32> DIGIT "digit"
%type <Vec<Result<u32, Range<usize>>>> lines
%type <u32> sum
%%
lines
    : %empty                { Vec::new() }
    | lines sum ';'         { $$.push(Ok($sum)); }
    | lines error ';'       { $$.push(Err(@2)); }
    | lines error '!'       { yy.errok(); $$.push(Err(@2)); }
    ;
sum: DIGIT | sum '+' DIGIT  { $1 + $3 } ;
%%
fn run(text: &str) -> String {
    let token = |c: char| Token::from_char(c).or(c.to_digit(10).map(Token::Digit)).ok_or(c);
    let Recovered { value, errors } =
        parse_recovering(text.char_indices().map(|(at, c)| (token(c), at..at + 1)));
    let errors: Vec<_> = errors.iter().map(|error| format!("{:?} {error}", error.span())).collect();
    format!("{value:?} {errors:?}")
}

pub fn check() {
    assert_eq!(run("1+2;"), "Some([Ok(3)]) []");
    assert_eq!(
        run("1++2;3;4x;5;"),
        r#"Some([Err(0..4), Ok(3), Err(7..9), Ok(5)]) ["2..3 unexpected '+', expected digit", "8..9 x"]"#
    );
    // An error within three tokens of the last is its echo, unless `errok` says otherwise.
    assert_eq!(run("+;+;").matches("unexpected").count(), 1);
    assert_eq!(run("+!+;").matches("unexpected").count(), 2);
    assert_eq!(run("1;2"), r#"None ["3..3 unexpected end of input, expected ';' or '+'"]"#);
}
