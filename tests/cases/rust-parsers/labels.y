/* Also LL(1). A label speaks for the first tokens of its symbol, where that symbol can begin. */
%language "rust"
%token LET "let" NAME "name" OTHER "a thing"
%token <u8> DIGIT "digit"
%trivia '#'
%label value "value" sign "sign" NAME "name"
%%
start: "let" NAME '=' value ';' | OTHER ;
value: term (sign term)* ;
term: NAME | DIGIT | '(' value ')' ;
%inline sign: '+' | '-' ;
%%
pub fn check() {
    let message = |text: &str| {
        let other = |character| match character {
            'l' => Token::Let,
            '0' => Token::Digit(0),
            _ => Token::Name,
        };
        parse(tokens!(text, other)).map_or_else(|error| error.to_string(), |()| String::new())
    };
    assert_eq!(message("#l #x = (0 + y)## ;#"), "");
    assert_eq!(message("0"), "unexpected digit, expected `let` or a thing");
    assert_eq!(message("l l"), "unexpected `let`, expected name");
    assert_eq!(message("l x = ;"), "unexpected `;`, expected value");
    assert_eq!(message("l x = (y"), "unexpected end of input, expected sign or `)`");
    assert_eq!(message("l x = y + +"), "unexpected `+`, expected name, digit or `(`");
}
