/* Also LL(1). One parser builds whatever its builder makes. */
%language "rust"
%code {
pub trait Build<'input> {
    type Node;
    type Error;
    fn leaf(&mut self, text: &'input str) -> Result<Self::Node, Self::Error>;
    fn join(&mut self, left: Self::Node, right: Self::Node) -> Self::Node;
}
}
%define api.generics {<B: Build<'input> + ?Sized, const TIMES: usize, T> where B::Node: Clone, T: Into<usize>}
%define api.error.type {B::Error}
%parse-param {builder: &mut B} {_times: [(); TIMES]}
%token <&'input str> WORD
%token <T> COUNT
%type <B::Node> tree
%%
tree
    : WORD              { builder.leaf($1)? }
    | '(' tree tree ')' { builder.join($2, $3) }
    | COUNT tree        { (1..$1.into() * TIMES).fold($2.clone(), |all, _| builder.join(all, $2.clone())) }
    ;
%%
struct Sum;

impl Build<'_> for Sum {
    type Node = u32;
    type Error = std::num::ParseIntError;

    fn leaf(&mut self, text: &str) -> Result<u32, Self::Error> {
        text.parse()
    }

    fn join(&mut self, left: u32, right: u32) -> u32 {
        left + right
    }
}

pub fn check() {
    use Token::*;
    let tokens = [LeftParen, Word("1"), Count(3_u8), Word("10"), RightParen];
    assert_eq!(parse(tokens.map(|token| (token, 0..0)), &mut Sum, [(); 2]), Ok(61));

    let builder: &mut dyn Build<Node = u32, Error = _> = &mut Sum;
    let mut parser = PushParser::new();
    assert!(!parser.push((Word::<u8>("x"), 4..5), builder, [()]));
    assert!(matches!(parser.errors(), [ParseError::Action { span, .. }] if *span == (4..5)));
}
