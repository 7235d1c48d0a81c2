/* Also LL(1). `?` ends the parse with any error, and the span of the rule. */
%language "rust"
%token <char> LETTER
%type <u8> start
%%
start: '(' LETTER ')' { $2.to_string().parse()? } | '!' { return Err("no".into()) } ;
%%
pub fn check() {
    assert_eq!(parse(tokens!("(7)", Token::Letter)).unwrap(), 7);
    let error = parse(tokens!(" (x)", Token::Letter)).unwrap_err();
    assert!(matches!(&error, ParseError::Action { error, .. } if error.is::<std::num::ParseIntError>()));
    assert_eq!(error.span(), 1..4);
    let boxed: Box<dyn std::error::Error> = parse(tokens!("!")).unwrap_err().into();
    assert_eq!(boxed.to_string(), "no");
}
