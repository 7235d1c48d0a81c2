/* No rule is reduced on a wrong token, so the `error` rule of the list is still in reach. */
%language "rust"
%define parse.lac full
%type <usize> file block statements
%%
file: block ;
block: statements ;
statements: %empty { 0 } | statements statement { $1 + 1 } ;
statement: 'x' ';' | '{' block '}' | error ';' ;
%%
pub fn check() {
    let Recovered { value, errors } = parse_recovering(tokens!("x;};x;"));
    assert_eq!(value, Some(3));
    let errors: Vec<_> = errors.iter().map(ToString::to_string).collect();
    assert_eq!(errors, ["unexpected '}', expected end of input, 'x' or '{'"]);

    let mut parser = PushParser::new();
    assert!(tokens!("x;};x;").all(|token| parser.push(token)));
    assert_eq!(parser.finish().value, Some(3));
}
