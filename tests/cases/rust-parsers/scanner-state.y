/* Also LL(1). An action changes how the very next token is scanned, as `typedef` does in C. */
%language "rust"
%lex-param {types: &mut String}
%token <char> NAME TYPE
%type <usize> file
%%
file: %empty { 0 } | typedef file { $2 } | TYPE NAME file { $3 + 1 } ;
typedef: '=' NAME { types.push($2) } ;
%%
struct Scanner(std::str::Chars<'static>, String);

impl Iterator for Scanner {
    type Item = (Token, std::ops::Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        let c = self.0.next()?;
        let name = if self.1.contains(c) { Token::Type(c) } else { Token::Name(c) };
        Some((Token::from_char(c).unwrap_or(name), 0..0))
    }
}

impl AsMut<String> for Scanner {
    fn as_mut(&mut self) -> &mut String {
        &mut self.1
    }
}

pub fn check() {
    assert_eq!(parse(Scanner("=ttx=uuy".chars(), String::new())), Ok(2));
    let scanner = Scanner("=t.tx.".chars(), String::new());
    let no_dots = scan_with(scanner, |all| all.find(|(token, _)| *token != Token::Name('.')));
    assert_eq!(parse(no_dots), Ok(1));

    let (mut parser, mut types) = (PushParser::new(), String::new());
    parser.push((Token::Equals, 0..1), &mut types);
    parser.push((Token::Name('t'), 1..2), &mut types);
    assert_eq!(types, "t");
}
