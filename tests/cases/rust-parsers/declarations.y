/* Also LL(1). Each name takes its type from `$0`. */
%language "rust"
%parse-param {declared: &mut Vec<(&'input str, &'static str)>}
%token <&'input str> NAME
%token INT FLOAT
%type <&'static str> type
%%
declaration: type names ;
type: INT { "int" } | FLOAT { "float" } ;
names: NAME { declared.push((*$1, *$0)) } <&'static str>{ *$0 } more ;
more: %empty | ',' <&'static str>{ *$0 } names ;
%%
pub fn check() {
    let text = String::from("int i , j2 , k");
    let tokens = text.split(' ').map(|word| match word {
        "int" => (Token::Int, 0..0),
        "," => (Token::Comma, 0..0),
        name => (Token::Name(name), 0..0),
    });
    let mut declared = Vec::new();
    parse(tokens, &mut declared).unwrap();
    assert_eq!(declared, [("i", "int"), ("j2", "int"), ("k", "int")]);
}
