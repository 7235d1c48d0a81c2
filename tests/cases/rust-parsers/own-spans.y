/* Also LL(1). Spans may be of the user's own type, here one of lines and columns. */
%language "rust"
%define api.location.type {Location}
%code {
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location([(u8, u8); 2]);

impl ParserSpan for Location {
    type Position = (u8, u8);

    fn between(start: (u8, u8), end: (u8, u8)) -> Self {
        Self([start, end])
    }

    fn start(&self) -> (u8, u8) {
        self.0[0]
    }

    fn end(&self) -> (u8, u8) {
        self.0[1]
    }
}
}
%type <[Location; 2]> start
%%
start: 'a' nothing 'b' { [@$, @nothing] } | error ';' { [@$, @1] } ;
%inline nothing: %empty ;
%%
pub fn check() {
    let run = |text: &str| {
        let token = |(c, line)| (Token::from_char(c).unwrap(), Location([(line, 1), (line, 2)]));
        parse_recovering(text.chars().zip(1..).map(token))
    };
    assert_eq!(run("ab").value, Some([Location([(1, 1), (2, 2)]), Location([(1, 2), (1, 2)])]));
    let Recovered { value, errors } = run("aa;");
    assert_eq!(value, Some([Location([(1, 1), (3, 2)]), Location([(1, 1), (2, 2)])]));
    assert_eq!(errors[0].span(), Location([(2, 1), (2, 2)]));
    assert_eq!(run("a").errors[0].span(), Location([(1, 2), (1, 2)]));
}
