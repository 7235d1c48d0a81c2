/* Also LL(1). The user's own tokens: nested enums, struct variants, guards and implied patterns. */
%language "rust"
%define api.token.type {lexer::Token<'input>}
%define api.error.token {String}
%code {
use lexer::{Literal, Token, TokenKind};

mod lexer {
    #[derive(Clone, Debug)]
    pub enum Token<'a> {
        Word(&'a str),
        Literal(Literal),
        Pair { left: u8, right: String },
        Other { kind: TokenKind },
        Number(u32),
        LeftParen,
        Comment,
        Stop,
    }

    #[derive(Clone, Debug)]
    pub enum Literal { Decimal(u32), Octal(u32), Text(String) }

    #[derive(Clone, Debug)]
    pub enum TokenKind { Dash }

    impl From<Token<'_>> for String {
        fn from(token: Token) -> Self {
            format!("{token:?}")
        }
    }
}
}
%token STOP 0 "stop" = {Token::Stop}
%token "let" = {Token::Word("let")} '-' = {Token::Other { kind: TokenKind::Dash }}
%token <&'input str> TYPE = {Token::Word($$) if $$.starts_with('T')} NAME = {Token::Word($$)}
%token <u32> INTEGER = {Token::Literal(Literal::Decimal($$) | Literal::Octal($$))} NUMBER
%token <(u8, String)> PAIR = {Token::Pair { left: $$, /* $$ */ right: $$ }}
%token <Literal> TEXT = {Token::Literal($$ @ Literal::Text(_))}
%precedence NO_VARIANT
%%
all <Vec<String>>: item* ;
item <String>
    : "let" { "keyword".into() }
    | TYPE { format!("type {}", $1) }
    | NAME { format!("name {}", $1) }
    | (INTEGER | NUMBER) { $1.to_string() }
    | PAIR { $1.1.repeat($1.0.into()) }
    | TEXT { match $1 { Literal::Text(text) => text, _ => unreachable!() } }
    | '(' '-' %prec NO_VARIANT { "dash".into() }
    | '-' error NUMBER { format!("{:?}", $error.token) }
    ;
%%
pub fn check() {
    let spanned = |tokens: Vec<Token<'static>>| tokens.into_iter().zip((0..).map(|at| at..at + 1));
    let dash = Token::Other { kind: TokenKind::Dash };
    let mut tokens = Vec::from(["let", "Tree", "leaf"].map(Token::Word));
    let literals = [Literal::Decimal(1), Literal::Octal(2), Literal::Text("text".into())];
    tokens.extend(literals.map(Token::Literal));
    tokens.extend([Token::Number(3), Token::Pair { left: 2, right: "ab".into() }]);
    tokens.extend([Token::LeftParen, dash.clone(), Token::Stop, Token::Comment]);
    let items = parse(spanned(tokens)).unwrap().join(",");
    assert_eq!(items, "keyword,type Tree,name leaf,1,2,text,3,abab,dash");

    let Err(ParseError::Syntax(error)) = parse(spanned(vec![Token::LeftParen, Token::Comment])) else { panic!() };
    assert_eq!(error.to_string(), "unexpected invalid token, expected '-'");
    assert_eq!((error.span, error.token), (1..2, Some("Comment".into())));
    let Err(ParseError::Syntax(error)) = parse(spanned(vec![Token::LeftParen])) else { panic!() };
    assert_eq!(error.token, None);

    let mut parser = PushParser::new();
    assert!(spanned(vec![dash, Token::Word("a"), Token::Comment, Token::Number(1)]).all(|it| parser.push(it)));
    let Recovered { value, errors } = parser.finish();
    assert_eq!((value.unwrap().concat(), errors.len()), (r#"Some("Word(\"a\")")"#.into(), 1));
}
